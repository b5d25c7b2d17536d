package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solvent.launcher.Installation.example;
import static org.solvent.launcher.Installation.number;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The example bundle's command, from the moment that its jar is copied in until it is deleted. */
class DeployedCommandIT {
    private static final Path JAR = Path.of(example("de-vylder-solver/target/de-vylder-solver-1.0.0.jar"));
    private static final String SUMMARY = "the same first three moments";

    @TempDir
    Path folder;

    @Test
    void itHasHelpSweepsAndFormatsLikeAnyOther() throws Exception {
        Files.copy(JAR, folder.resolve("example.jar"));
        assertThat(Installation.launch("", "--deploy", folder.toString(), "--help")
                        .out())
                .containsPattern("stand-in +.*" + SUMMARY);
        JsonObject row = Installation.launch(
                        "claims: {law: erlang, shape: 2, rate: 1}\nfrequency: 8\nloading: 0\n",
                        ("stand-in - --vary loading=0,0.3 --format json --deploy=" + folder).split(" ", 7))
                .rows()
                .get(1);
        // The moments 2, 6 and 24 give a mean of 24 / 18, a frequency of 8 * 4.5 * 216 / 576, and 8 / 9 of the loading.
        assertThat(number(row, "meanClaim")).isCloseTo(4.0 / 3, within(1e-12));
        assertThat(number(row, "frequency")).isCloseTo(13.5, within(1e-12));
        assertThat(number(row, "loading")).isCloseTo(0.3 * 8 / 9, within(1e-12));
    }

    @Test
    @Timeout(120)
    void itComesAndGoesInARunningShell() throws Exception {
        Path deploy = Files.createDirectory(folder.resolve("deploy"));
        try (Shell shell = new Shell(deploy, folder)) {
            assertThat(shell.ask("help")).contains("capital").doesNotContain(SUMMARY);
            Files.copy(JAR, deploy.resolve("example.jar"));
            shell.askUntil("help", help -> help.contains(SUMMARY));
            assertThat(shell.ask("stand-in '" + example("renewal.yaml") + "'")).contains("meanClaim");
            assertThat(shell.ask("help stand-in")).contains("--unit", "--vary");
            assertThat(shell.complete("stand-")).contains("stand-in");
            assertThat(shell.complete("stand-in --un")).contains("--unit");

            Files.delete(deploy.resolve("example.jar"));
            shell.askUntil("help", help -> !help.contains(SUMMARY));
            assertThat(shell.ask("stand-in")).contains("there is no command");
            assertThat(shell.complete("stand-")).doesNotContain("stand-in");
        }
    }

    /** The interactive shell, typed at through a pipe. */
    private static final class Shell implements AutoCloseable {
        private final Process process;
        private final PrintStream keys;
        private final Path screen;
        private int asked;

        Shell(Path deploy, Path home) throws IOException {
            screen = home.resolve("screen");
            ProcessBuilder builder = new ProcessBuilder(
                    Installation.HOME.resolve("bin/solvent").toString(), "--deploy", deploy.toString(), "shell");
            builder.environment().put("SOLVENT_OPTS", "-Dsolvent.interactive=true -Duser.home=" + home);
            process = builder.redirectErrorStream(true)
                    .redirectOutput(screen.toFile())
                    .start();
            keys = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8);
        }

        /** Types a line, and gives all that appears until the shell is ready again. */
        String ask(String line) throws IOException, InterruptedException {
            int from = Files.readString(screen).length();
            keys.println(line + "\necho ready " + ++asked);
            while (process.isAlive() && !Files.readString(screen).contains("ready " + asked)) {
                Thread.sleep(50);
            }
            assertThat(process.isAlive()).as(Files.readString(screen)).isTrue();
            return Files.readString(screen).substring(from);
        }

        void askUntil(String line, Predicate<String> wanted) throws IOException, InterruptedException {
            while (!wanted.test(ask(line))) {
                Thread.sleep(200);
            }
        }

        /** Types a tab after some text, and gives the line as the shell then recalls it. */
        String complete(String start) throws IOException, InterruptedException {
            ask(start + "\t");
            return ask("history")
                    .lines()
                    .filter(line -> line.contains("stand-"))
                    .reduce("", (earlier, later) -> later);
        }

        @Override
        public void close() {
            keys.close();
            process.destroy();
        }
    }
}
