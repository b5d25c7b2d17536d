package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solvent.launcher.Installation.HOME;
import static org.solvent.launcher.Installation.example;
import static org.solvent.launcher.Installation.finish;
import static org.solvent.launcher.Installation.launch;
import static org.solvent.launcher.Installation.number;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.solvent.api.engine.Engine;

/** The product as a user starts it: as processes. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
    private static final Path DE_VYLDER = Path.of(example("de-vylder-solver/target/de-vylder-solver-1.0.0.jar"));

    @TempDir
    Path folder;

    private Path unpack() throws Exception {
        Path target = Files.createDirectory(folder.resolve("with spaces, 100%"));
        // A quick build makes no archive.
        if (System.getProperty("quick") != null) {
            return OwnInstallation.in(target).home();
        }
        try (DirectoryStream<Path> archives = Files.newDirectoryStream(Path.of("target"), "solvent-*.tar.gz")) {
            String archive = archives.iterator().next().toString();
            assertThat(finish(
                                    new ProcessBuilder(
                                            "tar", "xzf", archive, "--strip-components=1", "-C", target.toString()),
                                    "")
                            .status())
                    .isZero();
        }
        return target;
    }

    /** This JDK, and any later ones installed beside it. */
    private static List<Path> javaHomes() throws IOException {
        Path own = Path.of(System.getProperty("java.home")).toRealPath();
        try (Stream<Path> siblings = Files.list(own.getParent())) {
            return Stream.concat(
                            Stream.of(own),
                            siblings.filter(
                                    home -> home.getFileName().toString().matches(".*\\b2[1-9]\\b.*")))
                    .filter(home -> Files.isExecutable(home.resolve("bin/java")))
                    .distinct()
                    .toList();
        }
    }

    private static List<String> listing(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }

    @Test
    void runsUnpackedAnywhereThroughASymlinkWithoutWritingThere() throws Exception {
        Path home = unpack();
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder.relativize(home.resolve("bin/solvent")));
        finish(new ProcessBuilder("chmod", "-R", "a-w", home.toString()), "");
        List<String> before = listing(home);
        for (Path java : javaHomes()) {
            for (List<String> command :
                    List.of(List.of("ruin", example("renewal.yaml"), "--capital", "0"), List.of("shell"))) {
                ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(link.toString()), command.stream())
                        .toList());
                builder.environment().put("JAVA_HOME", java.toString());
                Installation.Output output = finish(builder, "ruin:ruin " + example("renewal.yaml") + " --capital 0\n");
                assertThat(output.err()).as("on %s", java).isEmpty();
                assertThat(output.out()).contains("0.83333333");
            }
        }
        assertThat(listing(home)).isEqualTo(before);
        assertThat(home.resolve("bin/solvent.cmd")).exists();
        finish(new ProcessBuilder("chmod", "-R", "u+w", home.toString()), "");
    }

    @Test
    void eightCommandsAtOnceDoNotDisturbEachOtherAndLeaveNoCache() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(8);
        List<Future<Installation.Output>> outputs = new ArrayList<>();
        for (int loading = 1; loading <= 8; loading++) {
            ProcessBuilder builder = new ProcessBuilder(
                    HOME + "/bin/solvent",
                    "ruin",
                    example("renewal.yaml"),
                    "--capital=0",
                    "--format=json",
                    "--set=loading=" + loading);
            builder.environment().put("TMPDIR", folder.toString());
            outputs.add(threads.submit(() -> finish(builder, "")));
        }
        for (int k = 0; k < 8; k++) {
            assertThat(number(outputs.get(k).get().rows().get(0), "probability"))
                    .isCloseTo(1.0 / (k + 2), within(1e-12));
            assertThat(outputs.get(k).get().err()).isEmpty();
        }
        threads.shutdown();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aOneShotCommandSeesTheDeployFolderAndItsCorruptJars() throws Exception {
        Files.copy(DE_VYLDER, folder.resolve("de-vylder.jar"));
        Files.writeString(folder.resolve("broken.jar"), "PK");
        String burr = "claims: {law: burr, shape: 4, power: 1, scale: 3}\nfrequency: 1\npremium: 1.25";
        Installation.Output output = launch(
                burr,
                "ruin",
                "-",
                "--deploy",
                folder.toString(),
                "--solver",
                "de-vylder",
                "--capital",
                "0",
                "--format",
                "json");
        // Moments 1, 3 and 27 give De Vylder's model a loading of one half.
        assertThat(number(output.rows().get(0), "probability")).isCloseTo(2.0 / 3, within(1e-9));
        assertThat(output.err()).contains("broken.jar: this jar is corrupt", "its error is not known");
    }

    @Test
    void aMissingSolverNamesItsFeatureAndTheShellCanInstallIt() throws Exception {
        Installation.Output refused = launch("", "--feature", "minimal", "ruin", "examples/renewal.yaml");
        assertThat(refused.status()).isEqualTo(3);
        assertThat(refused.err()).contains("--feature transform");

        Installation.Output output = launch("""
                features install transform
                ruin examples/renewal.yaml --capital 0
                features remove transform
                ruin examples/renewal.yaml --capital 0 | cat
                echo never
                """, "shell", "--feature", "minimal");
        assertThat(output.out()).contains("0.83333333").doesNotContain("never");
        assertThat(output.err()).contains("feature transform", "standard input:4");
        assertThat(output.status()).isEqualTo(3);
    }

    @Test
    void theShellKeepsResultsPassesThemOnAndManagesBundles() throws Exception {
        Installation.Output script = launch("", "shell", "examples/capital.gogo");
        assertThat(script.err()).isEmpty();
        assertThat(script.out()).containsPattern("0\\.00(5000|4999)");

        Installation.Output output = launch("""
                jar = '%s'
                install $jar
                id = ((${.context} bundle $jar) bundleid)
                start $id
                ruin:solvers | grep vylder
                lb vylder
                scr:list $id
                update $id
                stop $id
                help
                echo stopped
                ruin:solvers
                exit 7
                """.formatted(DE_VYLDER.toUri()), "shell");
        assertThat(output.out()).contains("com.example.devylder", "Active", "DeVylderSolver", "Keeps a result");
        assertThat(output.out().split("stopped")[1]).contains("transform").doesNotContain("vylder");
        assertThat(output.status()).as(output.err()).isEqualTo(7);
    }

    @Test
    void configurationAppliesAtStartAndWithoutARestart() throws Exception {
        Path home = unpack();
        Path settings = Files.writeString(home.resolve("etc/org.solvent.engine.cfg"), "ranking.simulation = 500\n");
        try (Solvent solvent = Solvent.at(home).watch().start()) {
            Engine engine = solvent.service(Engine.class);
            assertThat(engine.solvers().get(0).name()).isEqualTo("simulation");
            Files.writeString(settings, "ranking.transform = 7000\n");
            for (int attempt = 0; attempt < 600 && engine.solvers().get(0).ranking() != 7000; attempt++) {
                Thread.sleep(50);
            }
            assertThat(engine.solvers().get(0).name()).isEqualTo("transform");
        }
    }

    @Test
    void aJavaProgramCanEmbedIt() throws Exception {
        Installation.Output output = finish(
                new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        HOME + "/lib/*",
                        example("embedding/src/main/java/com/example/embedding/Embed.java"),
                        HOME.toString(),
                        example("renewal.yaml")),
                "");
        assertThat(output.out()).as(output.err()).contains("ruin from 30.0 within 5.0: 0.00319477", "by transform");
    }
}
