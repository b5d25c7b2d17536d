package org.solvent.features;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;

/** Makes the jar of an outside solver. */
record TrialBundle(String name, int version, int ranking, String behaviour, String apiRange) {
    private static final String ACTIVATOR = "org.solvent.features.trial.TrialActivator";

    static TrialBundle of(String name, int version, int ranking) {
        return new TrialBundle(name, version, ranking, "answers", "[1,2)");
    }

    TrialBundle that(String newBehaviour) {
        return new TrialBundle(name, version, ranking, newBehaviour, apiRange);
    }

    InputStream stream() throws IOException {
        return new ByteArrayInputStream(bytes());
    }

    byte[] bytes() throws IOException {
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        Constants.BUNDLE_MANIFESTVERSION,
                        "2",
                        Constants.BUNDLE_SYMBOLICNAME,
                        "com.example." + name,
                        Constants.BUNDLE_VERSION,
                        version + ".0.0",
                        Constants.BUNDLE_ACTIVATOR,
                        ACTIVATOR,
                        Constants.IMPORT_PACKAGE,
                        "org.osgi.framework,org.solvent.api.solver;version=\"" + apiRange + "\"",
                        "Trial-Name",
                        name,
                        "Trial-Ranking",
                        String.valueOf(ranking),
                        "Trial-Behaviour",
                        behaviour)
                .forEach(manifest.getMainAttributes()::putValue);
        String entry = ACTIVATOR.replace('.', '/') + ".class";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            jar.putNextEntry(new JarEntry(entry));
            jar.write(Files.readAllBytes(Path.of("target/test-classes", entry)));
        }
        return bytes.toByteArray();
    }
}
