package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvent.launcher.Installation.HOME;
import static org.solvent.launcher.Installation.example;
import static org.solvent.launcher.Installation.launch;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The shell as a process, with the real commands. Its own bundle tests the language. */
@DisabledOnOs(OS.WINDOWS)
class ShellIT {
    @TempDir
    Path folder;

    @Test
    void aRedirectedResultIsTheCommandLinesOwnAndAPipeGetsNoColour() throws Exception {
        String options = "--set loading=10% --set claims.weights=[0.7,0.2,0.1] --capital 10 --format csv";
        Path model = Files.writeString(
                folder.resolve("m.yaml"),
                "claims: {law: hyperexponential, weights: [0.2, 0.3, 0.5], rates: [1, 2, 3]}\nfrequency: 1\nloading: 1");
        Installation.Output output = launch(
                "cd '" + folder + "'\nruin m.yaml " + options + " > keep.csv\nsolvers | grep lattice\nstart 999\n",
                "shell");
        assertThat(folder.resolve("keep.csv"))
                .hasContent(Installation.run("ruin", model, options).out());
        assertThat(output.out()).startsWith("lattice").doesNotContain("\033");
        assertThat(output.err()).contains("999", "standard input:4");
        assertThat(output.status()).isEqualTo(2);
    }

    @Test
    @Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aBundlesCommandComesAndGoesWithItsJarWhileAProgramDrivesTheShell() throws Exception {
        Process shell = new ProcessBuilder(HOME + "/bin/solvent", "shell", "--deploy", folder.toString())
                .redirectErrorStream(true)
                .start();
        try (Writer in = shell.outputWriter(StandardCharsets.UTF_8);
                BufferedReader out = shell.inputReader(StandardCharsets.UTF_8)) {
            String before = ask("help", in, out);
            Path jar = Files.copy(
                    Path.of(example("de-vylder-solver/target/de-vylder-solver-1.0.0.jar")), folder.resolve("own.jar"));
            while (ask("help", in, out).equals(before)) {
                Thread.sleep(50);
            }
            String name = ask("help", in, out)
                    .lines()
                    .filter(line -> !before.contains(line))
                    .findFirst()
                    .orElseThrow()
                    .strip()
                    .replaceFirst(" .*", "");
            assertThat(ask(name + " --help", in, out)).contains("Usage", name);
            Files.delete(jar);
            while (!ask("help", in, out).equals(before)) {
                Thread.sleep(50);
            }
            assertThat(ask(name + " --help", in, out)).contains("there is no command");
        } finally {
            shell.destroy();
        }
    }

    private static String ask(String statement, Writer in, BufferedReader out) throws IOException {
        in.write(statement + " || echo failed\necho over\n");
        in.flush();
        StringBuilder answer = new StringBuilder();
        for (String line = out.readLine(); !"over".equals(line); line = out.readLine()) {
            assertThat(line).as("the shell goes on after %s", answer).isNotNull();
            answer.append(line).append('\n');
        }
        return answer.toString();
    }
}
