package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.osgi.framework.InvalidSyntaxException;

/** Runs the built product: inside this JVM, which is quick, or as a process. */
final class Installation {
    static final Path HOME = Path.of("target/solvent/solvent").toAbsolutePath();
    static final Path EXAMPLES = Path.of("../examples").toAbsolutePath().normalize();
    private static Solvent running;

    private Installation() {}

    record Output(int status, String out, String err) {
        JsonObject json() {
            assertThat(status).as(err).isZero();
            return Json.createReader(new StringReader(out)).readObject();
        }

        List<JsonObject> rows() {
            return json().getJsonArray("results").getValuesAs(JsonObject.class);
        }
    }

    static double number(JsonObject row, String field) {
        return row.getJsonNumber(field).doubleValue();
    }

    static String example(String name) {
        return EXAMPLES.resolve(name).toString();
    }

    /** Runs a command in this JVM. The words of {@code options} are split at spaces. */
    static Output run(String command, Object file, String options) {
        return run(Stream.concat(Stream.of(command, file.toString()), Arrays.stream(options.split(" ")))
                .filter(word -> !word.isEmpty())
                .toList());
    }

    static synchronized Output run(List<String> arguments) {
        if (running == null) {
            running = Solvent.at(HOME).start();
            Runtime.getRuntime().addShutdownHook(new Thread(running::close));
        }
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try {
            System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
            System.setErr(new PrintStream(err, true, StandardCharsets.UTF_8));
            int status = Main.entry(running, "command").applyAsInt(arguments);
            return new Output(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
        } catch (InvalidSyntaxException e) {
            throw new AssertionError(e);
        } finally {
            System.setOut(realOut);
            System.setErr(realErr);
        }
    }

    static Output launch(String input, String... arguments) throws Exception {
        List<String> command =
                new ArrayList<>(List.of(HOME.resolve("bin/solvent").toString()));
        command.addAll(List.of(arguments));
        return finish(new ProcessBuilder(command).directory(HOME.toFile()), input);
    }

    static Output finish(ProcessBuilder builder, String input) throws Exception {
        Path out = Files.createTempFile(Path.of("target"), "out", "");
        Path err = Files.createTempFile(Path.of("target"), "err", "");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(StandardCharsets.UTF_8));
        }
        boolean ended = process.waitFor(3, TimeUnit.MINUTES);
        process.destroyForcibly();
        assertThat(ended).as("the process ends").isTrue();
        return new Output(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
