package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Constants;

/** The arrows point from the front and the solvers to the core. A bundle can load only what its manifest imports. */
class ArchitectureIT {
    private static final Path SOURCES = Path.of("../bundles");

    @ParameterizedTest
    @CsvSource({"core, solvers", "core, front", "solvers, front", "front, solvers"})
    void oneGroupNeverSeesAnother(String group, String hidden) throws IOException {
        List<String> exported = modules(hidden).stream()
                .flatMap(module -> packages(module, Constants.EXPORT_PACKAGE))
                .toList();
        assertThat(exported).isNotEmpty();
        for (String module : modules(group)) {
            assertThat(packages(module, Constants.IMPORT_PACKAGE)).as(module).noneMatch(exported::contains);
        }
    }

    @ParameterizedTest
    @CsvSource({"core", "solvers"})
    void onlyTheFrontKnowsOfCommands(String group) throws IOException {
        for (String module : modules(group)) {
            assertThat(packages(module, Constants.IMPORT_PACKAGE))
                    .as(module)
                    .noneMatch(name -> name.matches("picocli.*|org.solvent.api.command|jakarta.servlet.*"));
        }
    }

    @Test
    void theApiNeedsNoLibrary() {
        assertThat(packages("api", Constants.IMPORT_PACKAGE)).allMatch(name -> name.startsWith("org.solvent.api"));
    }

    private static List<String> modules(String group) throws IOException {
        try (Stream<Path> folders = Files.list(SOURCES.resolve(group))) {
            return folders.map(folder -> folder.getFileName().toString()).toList();
        }
    }

    private static Stream<String> packages(String module, String header) {
        try (Stream<Path> jars = Files.list(Installation.HOME.resolve("bundles"));
                JarFile jar = new JarFile(
                        jars.filter(file -> file.getFileName().toString().matches("solvent-" + module + "-\\d.*"))
                                .findFirst()
                                .orElseThrow()
                                .toFile())) {
            String clauses = Objects.requireNonNullElse(
                    jar.getManifest().getMainAttributes().getValue(header), "");
            return Arrays.stream(clauses.replaceAll("\"[^\"]*\"", "").split(","))
                    .map(clause -> clause.split(";")[0])
                    .filter(name -> !name.isEmpty());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
