package org.solvent.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solvent.api.BadInputException;

/** The features folder, by name. A file that cannot be used gets a note, and stops only what asks for it. */
final class FeatureCatalogue {
    /** The feature that every other one builds on. */
    static final String MINIMAL = "minimal";

    /** Who keeps a name that two files claim: a built-in feature, and then the file that is named after it. */
    private static final Comparator<FeatureFile> PRECEDENCE = Comparator.comparing(
                    (FeatureFile feature) -> !feature.isBuiltIn())
            .thenComparing(feature -> !stem(feature.file()).equals(feature.id().artifact()));

    private final FeatureParser parser = new FeatureParser();
    private final Map<String, FeatureFile> features = new TreeMap<>();
    private final Map<String, String> unusableByStem = new HashMap<>();
    private final List<String> problems = new ArrayList<>();

    FeatureCatalogue(Path home) {
        files(home.resolve("features")).stream()
                .flatMap(this::read)
                .sorted(PRECEDENCE)
                .forEach(this::add);
        features.computeIfPresent(MINIMAL, (name, minimal) -> completed(minimal, home.resolve("bundles")));
    }

    // Hidden files are what macOS and editors leave beside a feature.
    private static List<Path> files(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName()
                            .toString()
                            .toLowerCase(Locale.ROOT)
                            .matches("[^.].*\\.json"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new BadInputException(folder + " cannot be read; name the folder of a whole Solvent installation", e);
        }
    }

    private static String stem(Path file) {
        String name = file.getFileName().toString();
        return name.substring(0, name.lastIndexOf('.'));
    }

    private Stream<FeatureFile> read(Path file) {
        try {
            return Stream.of(parser.parse(file, Files.readAllBytes(file)));
        } catch (IOException | IllegalArgumentException e) {
            String problem = unusable(file, e instanceof IOException ? "it cannot be read" : e.getMessage() + "");
            unusableByStem.put(stem(file), problem);
            problems.add(problem);
            return Stream.empty();
        }
    }

    static String unusable(Path file, String cause) {
        return file + ": this feature cannot be used: " + cause + "; correct the file or remove it";
    }

    private void add(FeatureFile feature) {
        feature.warnings().forEach(warning -> problems.add(feature.file() + ": " + warning));
        String longName = feature.id().withoutVersion();
        FeatureFile holder = features.putIfAbsent(feature.id().artifact(), feature);
        if (holder != null) {
            boolean distinct =
                    !holder.id().withoutVersion().equals(longName) && features.putIfAbsent(longName, feature) == null;
            problems.add(feature.file() + ": the name " + feature.id().artifact() + " belongs to "
                    + holder.file().getFileName() + ", so this feature is "
                    + (distinct ? "called " + longName : "ignored") + "; give it an id of its own");
        }
    }

    /** A minimal.json kept from an earlier release lacks the bundles that this one cannot start without. */
    private FeatureFile completed(FeatureFile minimal, Path bundles) {
        Set<String> listed =
                minimal.jars().stream().map(jar -> jar.id().artifact()).collect(Collectors.toSet());
        try (InputStream own = Objects.requireNonNull(getClass().getResourceAsStream(MINIMAL + ".json"))) {
            Stream<FeatureFile.Jar> missing = parser.parse(minimal.file(), own.readAllBytes()).jars().stream()
                    .filter(jar -> !listed.contains(jar.id().artifact())
                            && Files.exists(bundles.resolve(jar.id().fileName())));
            return minimal.withJars(
                    Stream.concat(minimal.jars().stream(), missing).toList());
        } catch (IOException e) {
            throw new IllegalStateException("the launcher's jar cannot be read", e);
        }
    }

    Map<String, FeatureFile> byName() {
        return features;
    }

    List<String> problems() {
        return problems;
    }

    /** The feature of this name, or of this {@code group:artifact}. */
    FeatureFile find(String name) {
        return Stream.concat(
                        Stream.ofNullable(features.get(name)),
                        features.values().stream()
                                .filter(feature -> feature.id().withoutVersion().equals(name)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(unusableByStem.getOrDefault(
                        name,
                        "there is no feature " + name + "; choose from " + String.join(", ", features.keySet())
                                + problems.stream().map("\nnote: "::concat).collect(Collectors.joining()))));
    }
}
