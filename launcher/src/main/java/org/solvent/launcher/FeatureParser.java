package org.solvent.launcher;

import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonReaderFactory;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.stream.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.felix.cm.json.io.Configurations;

/**
 * Reads the OSGi Feature format (Compendium, chapter 159). Felix's own reader is not used: it drops a bundle whose
 * id is a plain string, fails on a typed value that holds a variable, and fails in a Turkish locale.
 */
final class FeatureParser {
    /** The specification reserves names without a domain. Files written for release 0.1 have them, and still open. */
    private static final String PREFIX = "org.solvent.";

    private static final String FRAMEWORK_PROPERTIES = "framework-launching-properties";
    private static final Set<String> EXTENSIONS =
            Set.of(PREFIX + "includes", PREFIX + "solvers", "includes", "solvers", FRAMEWORK_PROPERTIES);
    private static final List<String> KEYS = List.of(
            "id",
            "name",
            "description",
            "bundles",
            "configurations",
            "variables",
            "extensions",
            "categories",
            "complete",
            "docURL",
            "license",
            "SCM",
            "vendor",
            "feature-resource-version");

    private final JsonReaderFactory readers = Json.createReaderFactory(Map.of());

    /** Throws IllegalArgumentException, with the cause, if the file cannot be used. */
    FeatureFile parse(Path file, byte[] bytes) {
        JsonObject json = json(bytes);
        if (!json.getString("feature-resource-version", "1.0").matches("1(\\.0)*")) {
            throw new IllegalArgumentException("only `feature-resource-version` 1.0 is known");
        }
        JsonObject extensions = object(json, "extensions");
        for (String name : extensions.keySet()) {
            if (!EXTENSIONS.contains(name)
                    && object(extensions, name).getString("kind", "").equalsIgnoreCase("mandatory")) {
                throw new IllegalArgumentException(
                        "its extension " + name + " is mandatory, and Solvent does not know it");
            }
        }
        return new FeatureFile(
                file,
                id(json),
                json.getString("description", ""),
                names(extensions, "includes"),
                names(extensions, "solvers"),
                array(json, "bundles").stream().map(FeatureParser::jar).toList(),
                new FeatureFile.Launch(
                        object(json, "variables"),
                        object(json, "configurations"),
                        object(object(extensions, FRAMEWORK_PROPERTIES), "json")),
                warnings(json));
    }

    private JsonObject json(byte[] bytes) {
        String text = new String(bytes, encoding(bytes)).replace("\uFEFF", "");
        try (JsonReader reader = readers.createReader(withoutComments(text))) {
            JsonObject json = reader.readObject();
            if (json.containsKey("configurations")) {
                checkPidsAreUnique(text);
            }
            return json;
        } catch (IOException | JsonException | IllegalStateException e) {
            throw new IllegalArgumentException("it is not a JSON object (" + e.getMessage() + ")", e);
        }
    }

    private static Reader withoutComments(String text) throws IOException {
        return Configurations.jsonCommentAwareReader(new StringReader(text));
    }

    /** The specification requires it, and a JSON object would keep the last in silence. */
    private static void checkPidsAreUnique(String text) throws IOException {
        Set<String> pids = new HashSet<>();
        String section = "";
        int depth = 0;
        try (JsonParser events = Json.createParser(withoutComments(text))) {
            do {
                JsonParser.Event event = events.next();
                depth += event == JsonParser.Event.START_OBJECT ? 1 : event == JsonParser.Event.END_OBJECT ? -1 : 0;
                if (event == JsonParser.Event.KEY_NAME) {
                    section = depth == 1 ? events.getString() : section;
                    if (depth == 2 && section.equals("configurations") && !pids.add(events.getString())) {
                        throw new IllegalArgumentException("it configures " + events.getString() + " twice");
                    }
                }
            } while (depth > 0);
        }
    }

    /** Windows saves UTF-16 with a byte-order mark, whose first byte UTF-8 never has. */
    private static Charset encoding(byte[] bytes) {
        boolean marked = bytes.length > 0 && (bytes[0] == (byte) 0xFE || bytes[0] == (byte) 0xFF);
        return marked ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    }

    private static List<String> warnings(JsonObject json) {
        List<String> warnings = new ArrayList<>();
        for (String key : json.keySet()) {
            if (!KEYS.contains(key) && !key.equals("scm") && !key.matches("(#|//|\\$).*")) {
                warnings.add("the key '" + key + "' is ignored; a feature's keys are " + String.join(", ", KEYS));
            }
        }
        return warnings;
    }

    private static FeatureFile.MavenId id(JsonValue holder) {
        JsonValue id = holder instanceof JsonObject object ? object.get("id") : holder;
        if (id instanceof JsonString text) {
            return FeatureFile.MavenId.parse(text.getString());
        }
        throw new IllegalArgumentException("the feature or one of its bundles has no `id`");
    }

    private static FeatureFile.Jar jar(JsonValue bundle) {
        JsonValue start = bundle instanceof JsonObject metadata
                ? metadata.getOrDefault(PREFIX + "start", metadata.getOrDefault("start", JsonValue.TRUE))
                : JsonValue.TRUE;
        return new FeatureFile.Jar(id(bundle), !text(start).equals("false"));
    }

    private static List<String> names(JsonObject extensions, String name) {
        String key = extensions.containsKey(PREFIX + name) ? PREFIX + name : name;
        if (extensions.containsKey(key) && !object(extensions, key).containsKey("text")) {
            throw new IllegalArgumentException("its extension " + key + " has no `text`");
        }
        return array(object(extensions, key), "text").stream()
                .map(FeatureParser::text)
                .toList();
    }

    static String text(JsonValue value) {
        return value instanceof JsonString string ? string.getString() : value.toString();
    }

    static JsonObject object(JsonObject parent, String key) {
        if (parent.getOrDefault(key, JsonValue.EMPTY_JSON_OBJECT) instanceof JsonObject object) {
            return object;
        }
        throw new IllegalArgumentException("`" + key + "` is not an object in {braces}");
    }

    private static JsonArray array(JsonObject parent, String key) {
        if (parent.getOrDefault(key, JsonValue.EMPTY_JSON_ARRAY) instanceof JsonArray array) {
            return array;
        }
        throw new IllegalArgumentException("`" + key + "` is not a list in [brackets]");
    }
}
