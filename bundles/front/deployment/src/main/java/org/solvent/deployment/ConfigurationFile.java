package org.solvent.deployment;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.cm.file.ConfigurationHandler;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.io.TextFile;
import org.solvent.io.Words;

/**
 * The one reader of {@code .cfg} files: Java properties, with the quoted values, typed values and {@code ${name}}
 * references that FileInstall's format adds.
 *
 * @param warnings lines that have no effect, each with its place
 */
record ConfigurationFile(Map<String, Object> values, List<String> warnings) {
    private static final int MAX_MEGABYTES = 1;
    /** References may lead to references; a chain this long can only be a circle. */
    private static final int LONGEST_CHAIN = 16;

    private static final Pattern IGNORED = Pattern.compile("(?s)\\s*([#!;].*)?");
    private static final Pattern SETTING = Pattern.compile("(?s)\\s*(\\\\.|[^\\s=:\\\\])++(\\s*[=:]|\\s+\\S).*");
    private static final Pattern QUOTED = Pattern.compile("(?s)\"(.*)\"|'(.*)'|[\u201C\u201E](.*)[\u201C\u201D]");
    private static final Pattern TYPED =
            Pattern.compile("(?s)[TILFDXSCBilfdxscb]\".*\"|[TILFDXSCBilfdxscb]?[\\[(]\\s*\".*[\\])]");
    /** After other text, a # is part of the value, as in any properties file. */
    private static final Pattern COMMENTED =
            Pattern.compile("(?s)([-+]?[\\d.][-+\\d.eE%]*|true|false|\"[^\"]*\")\\s+[#;]\\s.*");

    private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^}]+)}");

    /**
     * Reads a file.
     *
     * @param environment gives the value of a {@code ${name}} that is no key of the file
     * @throws BadInputException if any line is malformed
     */
    static ConfigurationFile read(Path file, Function<String, @Nullable String> environment) {
        String text = TextFile.decode(TextFile.bytes(file, MAX_MEGABYTES), file.toString());
        List<String> warnings = new ArrayList<>();
        Map<String, String> written = text.startsWith("<") ? xml(file, text) : lines(file, text, warnings);
        Map<String, Object> values = new HashMap<>();
        written.forEach((key, value) -> values.put(
                key,
                typed(
                        file,
                        substituted(
                                file,
                                value,
                                name -> written.containsKey(name)
                                        ? unquoted(written.get(name))
                                        : environment.apply(name),
                                0))));
        return new ConfigurationFile(values, warnings);
    }

    private static Map<String, String> xml(Path file, String text) {
        Properties properties = new Properties();
        try {
            String body = text.replaceFirst("(<\\?xml[^>]*encoding=.)[-\\w]+", "$1UTF-8");
            properties.loadFromXML(new ByteArrayInputStream(body.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new BadInputException(file + ": this is not Java's XML for properties; write `key = value` lines", e);
        }
        Map<String, String> written = new HashMap<>();
        properties.stringPropertyNames().forEach(key -> written.put(key, properties.getProperty(key)));
        return written;
    }

    private static Map<String, String> lines(Path file, String text, List<String> warnings) {
        // Configuration Admin takes keys that differ only in case as one.
        Map<String, String> written = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<String> lines = text.replace('\u00A0', ' ').lines().toList();
        for (int next = 0; next < lines.size(); ) {
            String place = file + ":" + (next + 1);
            StringBuilder line = new StringBuilder(lines.get(next++));
            if (IGNORED.matcher(line).matches()) {
                continue;
            }
            while (next < lines.size() && isContinued(line)) {
                line.append('\n').append(lines.get(next++));
            }
            Map.Entry<String, String> setting = setting(place, line.toString());
            String earlier = written.put(setting.getKey(), setting.getValue());
            if (earlier != null && !earlier.equals(setting.getValue())) {
                warnings.add(place + ": " + Words.quoted(setting.getKey())
                        + " is set again, and this later value counts; keep one");
            }
        }
        return written;
    }

    private static boolean isContinued(CharSequence line) {
        int end = line.length();
        while (end > 0 && line.charAt(end - 1) == '\\') {
            end--;
        }
        return (line.length() - end) % 2 == 1;
    }

    private static Map.Entry<String, String> setting(String place, String line) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(line));
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(place + ": a backslash here starts no escape; double it, or write /", e);
        }
        String key = properties.stringPropertyNames().stream().findFirst().orElse("");
        if (!SETTING.matcher(line).matches() || key.isEmpty()) {
            throw new BadInputException(
                    place + ": " + Words.quoted(line.strip()) + " is no setting; write `key = value`");
        }
        String value = properties.getProperty(key, "").strip();
        Matcher commented = COMMENTED.matcher(value);
        return Map.entry(key, commented.matches() ? commented.group(1) : value);
    }

    private static String substituted(Path file, String value, Function<String, @Nullable String> lookup, int depth) {
        if (depth > LONGEST_CHAIN) {
            throw new BadInputException(file + ": " + Words.quoted(value) + " refers to itself; give it a value");
        }
        return REFERENCE.matcher(value).replaceAll(reference -> {
            String found = lookup.apply(reference.group(1));
            return Matcher.quoteReplacement(
                    found == null ? reference.group() : substituted(file, found, lookup, depth + 1));
        });
    }

    private static String unquoted(String value) {
        return QUOTED.matcher(value).matches() ? value.substring(1, value.length() - 1) : value;
    }

    private static Object typed(Path file, String value) {
        if (!TYPED.matcher(value).matches()) {
            return unquoted(value);
        }
        try {
            byte[] line = ("value=" + value).getBytes(StandardCharsets.UTF_8);
            return Objects.requireNonNullElse(
                    ConfigurationHandler.read(new ByteArrayInputStream(line)).get("value"), value);
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(
                    file + ": " + Words.quoted(value) + " is not of the type that it names; write a plain value", e);
        }
    }
}
