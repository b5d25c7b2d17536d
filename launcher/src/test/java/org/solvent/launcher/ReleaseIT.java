package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solvent.launcher.Installation.number;

import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solvent.launcher.Installation.Output;

/** Scripts, stored files and bundles that worked with the release still work. */
class ReleaseIT {
    static final Path RELEASE = Path.of("src/test/resources/release").toAbsolutePath();
    private static final Path MODELS = RELEASE.resolve("models");

    static Stream<Named<JsonObject>> flags() throws IOException {
        return pinned("flags.jsonl", "command");
    }

    static Stream<Named<JsonObject>> outputs() throws IOException {
        return pinned("outputs.jsonl", "call");
    }

    static Stream<Named<JsonObject>> answers() throws IOException {
        return pinned("answers.jsonl", "call");
    }

    @ParameterizedTest
    @MethodSource("flags")
    void aCommandKeepsItsFlags(JsonObject pin) {
        Output help = run(pin.getString("command") + " --help");
        assertThat(help.status()).as(help.err()).isZero();
        assertThat(help.out().split("[^a-z-]+")).containsAll(texts(pin, "flags"));
    }

    @ParameterizedTest
    @MethodSource("outputs")
    void aCommandKeepsItsFields(JsonObject pin) {
        assertThat(fields(run(pin.getString("call") + " --format json").json(), ""))
                .containsAll(texts(pin, "fields"));
    }

    /** A script may count columns, so new ones come last. */
    @ParameterizedTest
    @MethodSource("outputs")
    void aCommandKeepsItsColumnsInTheirPlaces(JsonObject pin) {
        Output csv = run(pin.getString("call") + " --format csv");
        assertThat(csv.status()).as(csv.err()).isZero();
        assertThat(csv.out().lines().findFirst().orElseThrow().split(","))
                .startsWith(texts(pin, "columns").toArray(String[]::new));
    }

    @ParameterizedTest
    @MethodSource("answers")
    void aStoredModelGivesTheSameAnswer(JsonObject pin) {
        JsonObject row = run(pin.getString("call") + " --format json").rows().get(0);
        assertThat(number(row, "probability"))
                .isCloseTo(number(pin, "probability"), within(number(pin, "error") + number(row, "error")));
    }

    @Test
    void aBundleCompiledAgainstTheReleaseStillAnswers(@TempDir Path folder) throws Exception {
        Path deploy = Files.createDirectory(folder.resolve("deploy"));
        Files.copy(RELEASE.resolve("jars/de-vylder-solver.jar"), deploy.resolve("de-vylder.jar"));
        String question = " --capital 10 --solver de-vylder --format json --deploy " + deploy;
        // De Vylder's approximation is exact for exponential claims.
        JsonObject row = Installation.launch(
                        "{claims: {law: exponential, rate: 1}, frequency: 1, premium: 1.25}",
                        ("ruin -" + question).split(" "))
                .rows()
                .get(0);
        assertThat(number(row, "probability")).isCloseTo(0.8 * Math.exp(-2), within(1e-12));
        assertThat(Installation.launch(
                                "{claims: {law: burr, shape: 3, power: 2, scale: 1}, frequency: 1, loading: 0.2}",
                                ("ruin -" + question).split(" "))
                        .rows())
                .hasSize(1);
    }

    @Test
    void theReleasedConfigurationStillApplies(@TempDir Path folder) throws Exception {
        Path home = installationWith(folder);
        copy(RELEASE.resolve("etc"), home.resolve("etc"));
        String model = " " + MODELS.resolve("renewal.yaml") + " --capital 10 --horizon 1 --format json";
        JsonObject ranked = launch(home, "ruin" + model).json();
        assertThat(ranked.getJsonArray("notes")).isEmpty();
        assertThat(ranked.getValue("/options/simulation/paths").toString()).isEqualTo("1000000");
        JsonObject named = launch(home, "ruin --solver transform" + model).json();
        assertThat(number(named.getValue("/options/transform").asJsonObject(), "tolerance"))
                .isEqualTo(1e-10);
    }

    /** An insurer's own feature files were written like ours, and may include ours by name. */
    @Test
    void aReleasedFeatureFileStillOpens(@TempDir Path folder) throws Exception {
        Path home = installationWith(folder);
        String lattice = Files.readString(RELEASE.resolve("features/lattice.json"));
        Files.writeString(
                home.resolve("features/own.json"), lattice.replace("org.solvent:lattice:", "com.example:own:"));
        assertThat(launch(home, "solvers --feature own --format json").rows())
                .extracting(row -> row.getString("solver"))
                .containsExactlyInAnyOrder("transform", "lattice");
    }

    private static Path installationWith(Path folder) throws IOException {
        for (String part : List.of("bin", "lib", "bundles", "features", "etc", "deploy")) {
            copy(Installation.HOME.resolve(part), folder.resolve(part));
        }
        return folder;
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> files = Files.list(from)) {
            for (Path file :
                    files.filter(each -> !each.toString().endsWith(".jsa")).toList()) {
                Files.copy(
                        file,
                        to.resolve(file.getFileName()),
                        StandardCopyOption.REPLACE_EXISTING,
                        StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    private static Output launch(Path home, String call) throws Exception {
        List<String> command =
                new ArrayList<>(List.of(home.resolve("bin/solvent").toString()));
        command.addAll(List.of(call.split(" ")));
        return Installation.finish(new ProcessBuilder(command), "");
    }

    private static Output run(String call) {
        return Installation.run(Arrays.stream(call.split(" "))
                .map(word ->
                        word.matches(".*\\.(yaml|csv)") ? MODELS.resolve(word).toString() : word)
                .toList());
    }

    private static Stream<Named<JsonObject>> pinned(String file, String title) throws IOException {
        return Files.readAllLines(RELEASE.resolve(file)).stream()
                .map(line -> Json.createReader(new StringReader(line)).readObject())
                .map(pin -> Named.of(pin.getString(title), pin));
    }

    private static List<String> texts(JsonObject pin, String key) {
        return pin.getJsonArray(key).getValuesAs(JsonString::getString);
    }

    /** Every field, as keys joined by dots. */
    private static Stream<String> fields(JsonValue value, String prefix) {
        if (value instanceof JsonArray array) {
            return array.stream().flatMap(entry -> fields(entry, prefix));
        }
        return value instanceof JsonObject object
                ? object.entrySet().stream()
                        .flatMap(entry -> Stream.concat(
                                Stream.of(prefix + entry.getKey()),
                                fields(entry.getValue(), prefix + entry.getKey() + ".")))
                : Stream.empty();
    }
}
