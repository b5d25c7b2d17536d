package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** {@code solvent serve} as a process, with a deploy folder and a temporary folder of its own. */
final class Served implements AutoCloseable {
    static final Path EXAMPLE_BUNDLE =
            Installation.EXAMPLES.resolve("de-vylder-solver/target/de-vylder-solver-1.0.0.jar");

    static final Duration PATIENCE = Duration.ofMinutes(4);

    final URI page;
    final Path deploy;
    final Path temporary;
    private final Process process;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** A part of a form. It is a file if it has a name. */
    record Part(String field, String name, String content) {
        static Part options(String json) {
            return new Part("options", "", json.replace('\'', '"'));
        }
    }

    record Answer(int status, String text) {
        JsonObject json() {
            assertThat(status).as(text).isEqualTo(200);
            return parsed();
        }

        JsonObject parsed() {
            return Json.createReader(new StringReader(text)).readObject();
        }

        JsonObject firstRow() {
            return json().getJsonArray("results").getJsonObject(0);
        }

        void isRefusal(int expected, String words) {
            assertThat(status).as(text).isEqualTo(expected);
            assertThat(parsed().getString("error")).contains(words);
        }
    }

    Served(Path home, Path folder, String... options) throws IOException {
        deploy = Files.createDirectories(folder.resolve("deploy"));
        temporary = Files.createDirectories(folder.resolve("temporary"));
        List<String> command = new ArrayList<>(
                List.of(home.resolve("bin/solvent").toString(), "serve", "--attached", "--deploy", deploy.toString()));
        command.addAll(List.of(options));
        Path messages = folder.resolve("messages");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(messages.toFile());
        builder.environment().put("TMPDIR", temporary.toString());
        process = builder.start();
        String line = process.inputReader(StandardCharsets.UTF_8).readLine();
        assertThat(line).as(Files.readString(messages)).matches("http://127\\.0\\.0\\.1:\\d+/#token=\\w{32,}");
        page = URI.create(line);
    }

    String authorization() {
        return "Bearer " + page.getFragment().substring("token=".length());
    }

    HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(page.resolve("/api/v1/" + route))
                .timeout(PATIENCE)
                .header("Authorization", authorization());
    }

    Answer send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        return new Answer(response.statusCode(), response.body());
    }

    /** Single quotes stand for double ones. */
    Answer post(String command, String json) throws IOException, InterruptedException {
        return send(request(command).POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"'))));
    }

    Answer post(String command, Part... parts) throws IOException, InterruptedException {
        StringBuilder body = new StringBuilder();
        for (Part part : parts) {
            String file = part.name().isEmpty() ? "" : "; filename=\"" + part.name() + "\"";
            body.append("--cut\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n"
                    .formatted(part.field(), file, part.content()));
        }
        return send(request(command)
                .header("Content-Type", "multipart/form-data; boundary=cut")
                .POST(HttpRequest.BodyPublishers.ofString(body + "--cut--\r\n")));
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        long started = System.nanoTime();
        while (!condition.call()) {
            assertThat(Duration.ofNanos(System.nanoTime() - started))
                    .as("waiting for " + what)
                    .isLessThan(PATIENCE);
            Thread.sleep(100);
        }
    }

    /** The programs on the PATH that have one of these names. */
    static List<Path> programs(String... names) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(directory -> Stream.of(names).map(name -> Path.of(directory, name)))
                .filter(Files::isExecutable)
                .toList();
    }

    /** The first of some programs. If there is none, the test is skipped, and says why. */
    static Path firstOrSkip(List<Path> programs, String reason) {
        if (programs.isEmpty()) {
            System.out.println("SKIPPED: " + reason + ".");
        }
        Assumptions.assumeFalse(programs.isEmpty(), reason);
        return programs.get(0);
    }

    /** Ends the server's input, which must stop it. */
    @Override
    public void close() throws IOException {
        try {
            process.getOutputStream().close();
            assertThat(process.onExit()).succeedsWithin(PATIENCE);
        } finally {
            process.destroyForcibly();
        }
    }
}
