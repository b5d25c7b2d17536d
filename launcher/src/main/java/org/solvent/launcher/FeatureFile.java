package org.solvent.launcher;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.felix.feature.impl.FeatureServiceImpl;
import org.osgi.service.feature.Feature;
import org.osgi.service.feature.FeatureBundle;
import org.osgi.service.feature.FeatureExtension;
import org.solvent.api.BadInputException;

/**
 * One file of the features folder, in the OSGi Feature format. Its text extensions {@code includes} and
 * {@code solvers} name the features that it builds on and the solvers that it brings.
 */
record FeatureFile(String name, String description, List<String> includes, List<String> solvers, List<Jar> jars) {
    /**
     * One bundle.
     *
     * @param start false for a bundle that is only a library, and whose activator must not run
     */
    record Jar(String fileName, boolean start) {}

    static Map<String, FeatureFile> readAll(Path folder) {
        FeatureServiceImpl service = new FeatureServiceImpl();
        Map<String, FeatureFile> features = new TreeMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.json")) {
            for (Path file : files) {
                try (Reader reader = Files.newBufferedReader(file)) {
                    FeatureFile feature = of(service.readFeature(reader));
                    features.put(feature.name(), feature);
                } catch (RuntimeException e) {
                    throw new BadInputException(
                            file + ": this is not an OSGi feature (" + e.getMessage() + "); correct it or remove it",
                            e);
                }
            }
        } catch (IOException e) {
            throw new BadInputException(folder + " cannot be read; name the folder of a whole Solvent installation", e);
        }
        return features;
    }

    private static FeatureFile of(Feature feature) {
        return new FeatureFile(
                feature.getID().getArtifactId(),
                feature.getDescription().orElse(""),
                names(feature, "includes"),
                names(feature, "solvers"),
                feature.getBundles().stream().map(FeatureFile::jar).toList());
    }

    private static List<String> names(Feature feature, String extension) {
        FeatureExtension found = feature.getExtensions().get(extension);
        return found == null ? List.of() : found.getText();
    }

    private static Jar jar(FeatureBundle bundle) {
        return new Jar(
                bundle.getID().getArtifactId() + "-" + bundle.getID().getVersion() + ".jar",
                !String.valueOf(bundle.getMetadata().get("start")).equals("false"));
    }
}
