package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvent.admin.Deployment;
import org.solvent.admin.Features;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.SolverInfo;

/** Feature and configuration files, as an insurer's administrator writes them. */
class FeatureFilesIT {
    private OwnInstallation own;

    @BeforeEach
    void copy(@TempDir Path folder) throws IOException {
        own = OwnInstallation.in(folder);
    }

    private static String notes(Solvent solvent) {
        return String.join("\n", solvent.service(Deployment.class).problems());
    }

    /** As a command sees them: it asks for the notes first. */
    private static Map<String, Integer> rankings(Solvent solvent) {
        notes(solvent);
        return solvent.service(Engine.class).solvers().stream()
                .collect(Collectors.toMap(SolverInfo::name, SolverInfo::ranking));
    }

    @Test
    void aFeatureBringsItsBundlesAndItsConfigurationAndTakesThemAway() throws IOException {
        Files.copy(
                Path.of("src/test/resources/release/jars/de-vylder-solver.jar"),
                own.home().resolve("bundles/extra-1.0-signed.jar"));
        Files.writeString(own.home().resolve("features/ours.json"), """
                { // From the specification: comments, a bare id, a classifier, variables.
                  "feature-resource-version": "1.0",
                  "id": "com.example:ours:1.0",
                  "bundles": ["com.example:extra:jar:signed:1.0"],
                  "variables": {"top": "${base}0", "base": 70, "unused": null},
                  "configurations": {
                    "org.solvent.engine": {"ranking.de-vylder:Integer": "${top}", "ranking.transform": 1}
                  },
                  "extensions": {"com.example.notes": {"type": "json", "json": []}}
                }
                """, StandardCharsets.UTF_16);
        try (Solvent solvent = Solvent.at(own.home()).feature("transform").start()) {
            solvent.service(Features.class).install("ours");
            assertThat(rankings(solvent)).isEqualTo(Map.of("de-vylder", 700, "transform", 1));
            assertThat(notes(solvent)).isEmpty();
            Path file = own.write("etc/org.solvent.engine.cfg", "ranking.transform = 2");
            assertThat(rankings(solvent)).isEqualTo(Map.of("de-vylder", 700, "transform", 2));
            Files.delete(file);
            solvent.service(Features.class).remove("ours");
            assertThat(rankings(solvent)).isEqualTo(Map.of("transform", 100));
        }
    }

    @Test
    void aBadFileIsNamedAndStopsOnlyWhatAsksForIt() throws IOException {
        Map<String, List<String>> files = Map.of(
                "cut", List.of("\"bundles\": [", "not a JSON object"),
                "twice", List.of("\"configurations\": {\"p\": {}, \"p\": {}}", "configures p twice"),
                "strict",
                        List.of(
                                "\"extensions\": {\"a.b\": {\"kind\": \"mandatory\", \"text\": []}}",
                                "a.b is mandatory"),
                "absent", List.of("\"bundles\": [\"a:b:jar:c:1\"]", "b-1-c.jar"),
                "orphan", List.of("\"extensions\": {\"includes\": {\"text\": [\"gone\"]}}", "no feature gone"),
                "open", List.of("\"variables\": {\"v\": null}, \"configurations\": {\"p\": {\"k\": \"${v}\"}}", "-Dv="),
                "typed", List.of("\"configurations\": {\"p\": {\"k:Integer\": \"many\"}}", "cannot be used"),
                "launch",
                        List.of(
                                "\"extensions\": {\"framework-launching-properties\": {\"json\": {\"k\": 1}}}",
                                "-Dk=1"));
        for (Map.Entry<String, List<String>> file : files.entrySet()) {
            own.write(
                    "features/" + file.getKey() + ".json",
                    "\uFEFF{\"id\": \"com.example:" + file.getKey() + ":1\", "
                            + file.getValue().get(0) + "}");
        }
        Files.write(own.home().resolve("features/._full.json"), new byte[] {0, 5, 22, -1});
        own.write("features/a.json", "{\"id\": \"com.example:transform:1\", \"bundle\": []}");
        try (Solvent solvent = Solvent.at(own.home()).feature("transform").start()) {
            assertThat(rankings(solvent)).containsOnlyKeys("transform");
            assertThat(notes(solvent))
                    .contains("cut.json", "strict.json", "called com.example:transform", "the key 'bundle' is ignored")
                    .doesNotContain("._full");
            Features features = solvent.service(Features.class);
            files.forEach((name, file) -> assertThatThrownBy(() -> features.install(name))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll(name + ".json", file.get(1)));
            features.install("com.example:transform");
            assertThat(features.list())
                    .filteredOn(Features.Feature::installed)
                    .extracting(Features.Feature::name)
                    .containsExactlyInAnyOrder("minimal", "transform", "com.example:transform");
        }
    }

    @Test
    void theReleasedFeatureFilesStartThisRelease() throws Exception {
        try (Stream<Path> released = Files.list(Path.of("src/test/resources/release/features"))) {
            for (Path file : released.toList()) {
                Files.copy(
                        file,
                        own.home().resolve("features").resolve(file.getFileName()),
                        StandardCopyOption.REPLACE_EXISTING);
            }
        }
        Installation.Output output =
                own.launch(Map.of(), "ruin " + Installation.example("renewal.yaml") + " --capital 0", "shell");
        assertThat(output.err()).isEmpty();
        assertThat(output.out()).contains("0.83333333");
    }

    @Test
    void configurationIsTheSameWatchedOrNotAndMistakesGetANote() throws IOException {
        own.write("etc/org.solvent.engine.cfg", "\uFEFFranking.transform = \"500\"\nranking.simulation = 1\n");
        own.write("deploy/org.solvent.engine.cfg", "ranking.simulation = 600\n");
        own.write("etc/org.solvent.engin.cfg", "ranking.transform = 2\n");
        own.write("etc/org.solvent.engine-old.cfg", "ranking.transform = 3\n");
        Solvent.Builder builder = Solvent.at(own.home()).feature("transform").feature("simulation");
        Map<String, Integer> expected = Map.of("transform", 500, "simulation", 600);
        try (Solvent solvent = builder.start()) {
            assertThat(rankings(solvent)).isEqualTo(expected);
        }
        try (Solvent solvent = builder.watch().start()) {
            assertThat(rankings(solvent)).isEqualTo(expected);
            assertThat(notes(solvent))
                    .contains("engin.cfg: nothing reads", "engine-old.cfg: nothing reads", "is org.solvent.engine");
            Path staged = own.write("staged", "ranking.simulation = 7\nranking.transform\n");
            Files.move(staged, own.home().resolve("deploy/org.solvent.engine.cfg"), StandardCopyOption.ATOMIC_MOVE);
            assertThat(notes(solvent)).contains("org.solvent.engine.cfg:2", "earlier settings stay");
            assertThat(rankings(solvent)).isEqualTo(expected);
        }
    }
}
