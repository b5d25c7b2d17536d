package org.solvent.launcher;

import jakarta.json.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * One file of the features folder, as written.
 *
 * @param includes the features that it builds on
 * @param solvers the solvers that its own bundles bring
 * @param launch what is resolved only when the feature is installed
 * @param warnings what is ignored in it
 */
record FeatureFile(
        Path file,
        MavenId id,
        String description,
        List<String> includes,
        List<String> solvers,
        List<Jar> jars,
        Launch launch,
        List<String> warnings) {
    private static final String OWN_GROUP = "org.solvent";

    /** {@code group:artifact[:type[:classifier]]:version}. A part that is left out is empty. */
    record MavenId(String group, String artifact, String type, String classifier, String version) {
        static MavenId parse(String id) {
            List<String> parts = List.of(id.strip().split(":", -1));
            if (parts.size() < 3 || parts.size() > 5 || parts.contains("")) {
                throw new IllegalArgumentException(
                        "the id '" + id + "' is not of the form group:artifact[:type[:classifier]]:version");
            }
            return new MavenId(
                    parts.get(0),
                    parts.get(1),
                    parts.size() > 3 ? parts.get(2) : "",
                    parts.size() > 4 ? parts.get(3) : "",
                    parts.get(parts.size() - 1));
        }

        /** The name that Maven gives the artifact's file. */
        String fileName() {
            return artifact + "-" + version + (classifier.isEmpty() ? "" : "-" + classifier) + "."
                    + (Set.of("", "bundle").contains(type) ? "jar" : type);
        }

        String withoutVersion() {
            return group + ":" + artifact + (classifier.isEmpty() ? "" : ":" + classifier);
        }
    }

    /**
     * One bundle.
     *
     * @param start false for a bundle that is only a library, and whose activator must not run
     */
    record Jar(MavenId id, boolean start) {}

    /** The sections whose values may refer to variables, and the variables. */
    record Launch(JsonObject variables, JsonObject configurations, JsonObject frameworkProperties) {}

    boolean isBuiltIn() {
        return id.group().equals(OWN_GROUP);
    }

    FeatureFile withJars(List<Jar> others) {
        return new FeatureFile(file, id, description, includes, solvers, others, launch, warnings);
    }
}
