package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solvent.launcher.Installation.HOME;
import static org.solvent.launcher.Installation.example;
import static org.solvent.launcher.Installation.number;

import jakarta.json.JsonObject;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvent.launcher.Served.Answer;
import org.solvent.launcher.Served.Part;

/** The HTTP API: its answers, its guards and its limits. */
class ServeIT {
    private static final String MODEL =
            "'model': {'claims': {'law': 'exponential', 'rate': 1}, 'frequency': 1, 'loading': 0.25}";
    private static final String SMALL = "{" + MODEL + ", 'options': {'capital': [5], 'horizon': 'inf'}}";
    /** Hours of work. */
    private static final String ENDLESS = "{" + MODEL
            + ", 'options': {'capital': 500, 'horizon': 10000, 'solver': 'simulation', 'paths': 100000000}}";

    private static final String CLAIMS = "amount\n1\n2\n6\n";
    private static final String NO_PATH = "no path on the server";

    @TempDir
    static Path folder;

    private static Served server;

    @BeforeAll
    static void start() throws IOException {
        // With one place, a request that kept its place would fail every later test.
        server = new Served(HOME, folder, "--concurrent", "1", "--time-limit", "3600");
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
        assertThat(server.temporary).isEmptyDirectory();
    }

    @Test
    void aModelGivesTheClosedFormAndTheCommandLinesRows() throws Exception {
        assertThat(number(server.post("ruin", SMALL).firstRow(), "probability")).isCloseTo(0.8 / Math.E, within(1e-12));
        Path file = Path.of(example("renewal.yaml"));
        Answer answer = server.post(
                "capital",
                new Part("model", "renewal.yaml", Files.readString(file)),
                Part.options("{'horizon': [1, 'inf'], 'target': '1%', 'set': ['loading=0.3', 'frequency=4']}"));
        assertThat(answer.json().getJsonArray("results"))
                .isEqualTo(Installation.run(
                                "capital",
                                file,
                                "--horizon 1,inf --target 1% --set loading=0.3 --set frequency=4 --format json")
                        .json()
                        .getJsonArray("results"));
    }

    @Test
    void anUploadKeepsItsNameAndLeavesNothing() throws Exception {
        String name = "Schäden <b> 2024.csv";
        JsonObject data =
                server.post("claims", new Part("claims", name, CLAIMS)).json().getJsonObject("data");
        assertThat(data.getString("file")).isEqualTo(name);
        assertThat(number(data, "mean")).isEqualTo(3);
        // It is large enough to be spooled to disk.
        Answer ambiguous =
                server.post("claims", new Part("claims", name, "a,b\n" + "1.5,2.2\n2.5,3.7\n".repeat(80_000)));
        ambiguous.isRefusal(400, "--column");
        assertThat(ambiguous.parsed().getString("error")).startsWith(name);
        assertThat(ambiguous.parsed().getJsonArray("readings").getValuesAs(JsonObject.class))
                .extracting(reading -> reading.getString("option") + "=" + reading.getString("value"))
                .containsExactly("column=a", "column=b");
        try (Stream<Path> files = Files.walk(server.temporary)) {
            assertThat(files.filter(file -> file.getFileName().toString().equals("uploads")))
                    .singleElement()
                    .satisfies(uploads -> assertThat(uploads).isEmptyDirectory());
        }
    }

    @Test
    void aModelOpensOnlyTheFilesThatCameWithIt() throws Exception {
        Files.writeString(folder.resolve("kept.csv"), CLAIMS);
        String renewal = "{'claims': {'law': 'empirical', 'file': '%s'}, 'frequency': 1, 'loading': 0.25}";
        Part own = new Part("file", "own.csv", CLAIMS);
        Part sound = new Part("model", "m.yaml", renewal.formatted("own.csv"));
        assertThat(server.post("describe", sound, own)
                        .json()
                        .getJsonObject("model")
                        .getJsonObject("claims")
                        .getString("file"))
                .isEqualTo("own.csv");
        for (String path : List.of(folder.resolve("kept.csv").toString(), "kept.csv", "../kept.csv", "-")) {
            for (String model : List.of(
                    renewal,
                    "{'model': 'company', 'lines': {'a': {'file': '%s', 'frequency': 1, 'loading': 0.2}}}",
                    "{'model': 'company', 'lines': {'a': {'loading': 0.2}}, 'events': {'frequency': 1, 'lines': ['a'],"
                            + " 'claims': {'law': 'joint-table', 'FILE': '%s', 'columns': ['amount']}}}")) {
                server.post("describe", "{'model': " + model.formatted(path) + "}")
                        .isRefusal(400, NO_PATH);
            }
            server.post("ruin", sound, own, Part.options("{'set': 'claims.file=\\'" + path + "\\''}"))
                    .isRefusal(400, NO_PATH);
            server.post("ruin", "{'model': '" + path + "'}").isRefusal(400, NO_PATH);
            server.post("claims", "{'options': {'claims': '" + path + "'}}").isRefusal(400, NO_PATH);
            for (String option : List.of("model", "scenarios", "report", "workbook")) {
                server.post("ruin", "{" + MODEL + ", 'options': {'" + option + "': '" + path + "'}}")
                        .isRefusal(400, NO_PATH);
            }
        }
        server.post("ruin", sound, own, Part.options("{'vary': 'claims.file=kept.csv'}"))
                .isRefusal(400, NO_PATH);
        server.post("ruin", sound, own, new Part("scenarios", "s.csv", "claims.file\nkept.csv\n"))
                .isRefusal(400, NO_PATH);
        server.post(
                        "describe",
                        new Part("model", "c.yaml", "{model: company, lines: {a: {file: inner.yaml, loading: 0.2}}}"),
                        new Part("file", "inner.yaml", renewal.formatted(folder.resolve("kept.csv"))))
                .isRefusal(400, NO_PATH);
        assertThat(folder.resolve("kept.csv")).hasContent(CLAIMS);
    }

    @Test
    void nothingElseReachesTheServersFilesOrItsInstallation() throws Exception {
        for (String name : List.of("../up.csv", folder.resolve("up.csv").toString(), "..", "x".repeat(400))) {
            server.post("claims", new Part("claims", name, CLAIMS)).isRefusal(400, "cannot be called");
        }
        assertThat(server.post("claims", new Part("claims", "-", CLAIMS))
                        .json()
                        .getJsonObject("data")
                        .getInt("count"))
                .isEqualTo(3);
        assertThat(server.post("ruin", "{" + MODEL + ", 'options': {'party': '--report=r.html'}}")
                        .status())
                .isEqualTo(400);
        assertThat(folder.resolve("r.html")).doesNotExist();
        server.post("features", "{'options': {'action': 'install', 'names': 'shell'}}")
                .isRefusal(400, "installation");
        server.post("shell", "{}").isRefusal(404, "no command");
        server.post("ruin", "{" + MODEL + ", 'options': {'deploy': '.'}}").isRefusal(400, "no option");
        assertThat(server.send(server.request("examples/../README.md")).status())
                .isGreaterThanOrEqualTo(400);
    }

    @Test
    void aFileThatACommandWritesIsTheAnswer() throws Exception {
        assertThat(server.post("ruin", "{" + MODEL + ", 'options': {'report': true}}")
                        .text())
                .containsIgnoringCase("<!doctype html");
        assertThat(server.post("ruin", "{" + MODEL + ", 'options': {'workbook': true}}")
                        .text())
                .startsWith("PK");
    }

    @Test
    void theTokenTheHostAndTheOriginAreChecked() throws Exception {
        server.send(HttpRequest.newBuilder(server.page.resolve("/api/v1/openapi.json")))
                .isRefusal(401, "token");
        server.send(server.request("openapi.json").setHeader("Authorization", "Bearer 0"))
                .isRefusal(401, "token");
        for (String origin : List.of("http://other.invalid", "null", "http://127.0.0.1:1")) {
            server.send(server.request("openapi.json").header("Origin", origin)).isRefusal(403, "Origin");
        }
        server.send(server.request("openapi.json").header("Origin", "http://" + server.page.getAuthority()))
                .json();
        try (Socket socket = byHand("other.invalid:" + server.page.getPort(), "text/plain", SMALL.length(), SMALL)) {
            assertThat(statusLine(socket)).contains("403");
        }
    }

    @Test
    void badRequestsAreRefusedWithTheirCause() throws Exception {
        server.post("ruin", SMALL.replace("[5]", "'five'")).isRefusal(400, "--capital");
        server.post("ruin", "{}").isRefusal(400, "needs MODEL");
        server.post("ruin", "{'model': ").isRefusal(400, "not JSON");
        server.post("ruin", "{'capital': 5}").isRefusal(400, "options");
        server.post("ruin", "{'model': " + "[".repeat(100_000)).isRefusal(400, "nested");
        server.post("ruin", SMALL.replace("'inf'", "'inf', 'solver': 'recursion'"))
                .isRefusal(422, "recursion");
        server.post("ruin", " ".repeat((4 << 20) + 1)).isRefusal(413, "4 MB");
        try (Socket socket =
                byHand(server.page.getAuthority(), "multipart/form-data; boundary=cut", 101 << 20, "--cut")) {
            assertThat(statusLine(socket)).contains("413");
        }
    }

    @Test
    void anAbandonedRequestGivesUpItsPlace() throws Exception {
        // A probe may hold the one place just as the long request comes, so that is sent anew each time.
        Served.await("the place to be taken", () -> {
            try (Socket socket = byHand(server.page.getAuthority(), "application/json", ENDLESS.length(), ENDLESS)) {
                Thread.sleep(1000);
                return server.post("solvers", "").status() == 429
                        && socket.getInputStream().available() == 0;
            }
        });
        Served.await("the place to be free", () -> server.post("ruin", SMALL).status() == 200);
    }

    @Test
    void theUnpackedArchiveServesAndKeepsToItsTimeLimit(@TempDir Path own) throws Exception {
        try (Served hasty = new Served(unpacked(own), own, "--time-limit", "1")) {
            assertThat(hasty.send(HttpRequest.newBuilder(hasty.page)).text()).contains("Solvent workbench");
            assertThat(hasty.send(hasty.request("examples/")).text()).contains("barges.yaml");
            hasty.post("ruin", ENDLESS).isRefusal(504, "--time-limit");
        }
    }

    private static Path unpacked(Path into) throws Exception {
        // A quick build makes no archive.
        if (System.getProperty("quick") != null) {
            return HOME;
        }
        Path home = Files.createDirectory(into.resolve("unpacked here"));
        try (DirectoryStream<Path> archives = Files.newDirectoryStream(Path.of("target"), "solvent-*.tar.gz")) {
            String archive = archives.iterator().next().toString();
            ProcessBuilder tar =
                    new ProcessBuilder("tar", "xzf", archive, "--strip-components=1", "-C", home.toString());
            assertThat(Installation.finish(tar, "").status()).isZero();
        }
        return home;
    }

    @Test
    void aPortThatIsTakenIsRefused() throws Exception {
        Installation.Output second = Installation.launch("", "serve", "--port", String.valueOf(server.page.getPort()));
        assertThat(second.status()).isEqualTo(2);
        assertThat(second.err()).contains("--port 0");
    }

    @Test
    void routesAndTheirDescriptionFollowDeployment() throws Exception {
        assertThat(paths())
                .contains("/api/v1/ruin", "/api/v1/assess")
                .doesNotContain("/api/v1/features", "/api/v1/stand-in");
        Path jar = Files.copy(Served.EXAMPLE_BUNDLE, server.deploy.resolve("example.jar"));
        Served.await("the command", () -> paths().contains("/api/v1/stand-in"));
        // The watcher may restart a bundle that it first saw half copied.
        Served.await(
                "its answer",
                () -> server.post("stand-in", "{" + MODEL + "}").text().contains("meanClaim"));
        Files.delete(jar);
        Served.await("its removal", () -> !paths().contains("/api/v1/stand-in"));
        Served.await("its route to go", () -> server.post("stand-in", "").status() == 404);
    }

    private static Set<String> paths() throws Exception {
        return server.send(server.request("openapi.json"))
                .json()
                .getJsonObject("paths")
                .keySet();
    }

    /** A request that Java's own client would not send, or not abandon. */
    private static Socket byHand(String host, String type, int length, String body) throws IOException {
        Socket socket = new Socket(server.page.getHost(), server.page.getPort());
        String request =
                "POST /api/v1/ruin HTTP/1.1\r\nHost: %s\r\nAuthorization: %s\r\nContent-Type: %s\r\nContent-Length: %d\r\n\r\n%s"
                        .formatted(host, server.authorization(), type, length, body.replace('\'', '"'));
        socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    private static String statusLine(Socket socket) throws IOException {
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8)).readLine();
    }
}
