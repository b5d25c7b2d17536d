package org.solvent.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osgi.framework.wiring.FrameworkWiring;

/** Run by the build: each feature must resolve on its own, so that a missing import fails there and not for a user. */
final class FeatureCheck {
    private FeatureCheck() {}

    /** Takes the installation's folder, and a file to touch once all is well. */
    public static void main(String[] arguments) throws IOException {
        Path home = Path.of(arguments[0]);
        FeatureCatalogue catalogue = new FeatureCatalogue(home);
        if (!catalogue.problems().isEmpty()) {
            throw new IllegalStateException(String.join("\n", catalogue.problems()));
        }
        for (String name : catalogue.byName().keySet()) {
            try (Solvent solvent = Solvent.at(home).feature(name).watch().start()) {
                if (!solvent.context().getBundle().adapt(FrameworkWiring.class).resolveBundles(null)) {
                    throw new IllegalStateException("a bundle of the feature " + name + " does not resolve");
                }
            }
        }
        Files.writeString(Path.of(arguments[1]), "");
    }
}
