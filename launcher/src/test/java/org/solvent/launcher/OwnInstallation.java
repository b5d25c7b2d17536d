package org.solvent.launcher;

import static org.solvent.launcher.Installation.HOME;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A copy of the built product, whose features and configuration a test may change. */
record OwnInstallation(Path home) {
    static OwnInstallation in(Path folder) throws IOException {
        for (String part : List.of("bin", "lib", "bundles", "features", "etc", "deploy")) {
            Files.createDirectories(folder.resolve(part));
            try (Stream<Path> files = Files.list(HOME.resolve(part))) {
                for (Path file :
                        files.filter(file -> !file.toString().endsWith(".jsa")).toList()) {
                    Files.copy(file, folder.resolve(HOME.relativize(file)));
                }
            }
        }
        return new OwnInstallation(folder);
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(home.resolve(name), text);
    }

    Installation.Output launch(Map<String, String> environment, String input, String... arguments) throws Exception {
        List<String> command =
                new ArrayList<>(List.of(home.resolve("bin/solvent").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
        builder.environment().putAll(environment);
        return Installation.finish(builder, input);
    }
}
