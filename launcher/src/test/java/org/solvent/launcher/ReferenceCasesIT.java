package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.solvent.launcher.Installation.number;

import jakarta.json.Json;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Values from an independent implementation. Each line of the files in cases/ names its source. */
class ReferenceCasesIT {
    /** By command, the field that a row's error speaks of. */
    private static final Map<String, String> WITH_ERROR =
            Map.of("ruin", "probability", "capital", "capital", "loss", "value", "dividends", "value");
    /** The exit status when no solver can answer. A case with no `within` accepts that, or any error that holds. */
    private static final int DECLINED = 3;

    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> cases() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of("src/test/resources/cases"))) {
            for (Path file : files) {
                for (String line : Files.readAllLines(file)) {
                    JsonObject test = Json.createReader(new StringReader(line)).readObject();
                    tests.add(DynamicTest.dynamicTest(
                            file.getFileName() + " " + test.getString("name"), () -> check(test)));
                }
            }
        }
        return tests;
    }

    private void check(JsonObject test) throws IOException {
        Path model = Files.writeString(
                folder.resolve("model.json"), test.get("model").toString());
        List<String> words = test.getJsonArray("args").getValuesAs(JsonString::getString);
        Installation.Output output = Installation.run(
                words.get(0), model, String.join(" ", words.subList(1, words.size())) + " --format json");
        List<JsonObject> expectations = test.getJsonArray("expect").getValuesAs(JsonObject.class);
        if (output.status() == DECLINED && expectations.stream().allMatch(expected -> expected.isNull("within"))) {
            return;
        }
        List<JsonObject> rows = output.rows();
        for (JsonObject expected : expectations) {
            String name = test.getString("name") + " " + expected;
            List<JsonObject> found = rows.stream()
                    .filter(row -> expected.getJsonObject("where").entrySet().stream()
                            .allMatch(key -> same(row.get(key.getKey()), key.getValue())))
                    .toList();
            assertThat(found).as(name).hasSize(1);
            String field = expected.getString("field");
            double miss =
                    Math.abs(number(found.get(0), field) - number(expected, "value")) - number(expected, "uncertainty");
            double within = expected.isNull("within") ? Double.POSITIVE_INFINITY : number(expected, "within");
            assertThat(miss).as(name).isLessThanOrEqualTo(within);
            if (field.equals(WITH_ERROR.get(words.get(0))) && !words.contains("--stages")) {
                assertThat(number(found.get(0), "error"))
                        .as(name)
                        .isGreaterThanOrEqualTo(miss)
                        .isLessThanOrEqualTo(Math.max(1e-12, 10 * within));
            }
        }
    }

    private static boolean same(JsonValue a, JsonValue b) {
        return a instanceof JsonNumber x && b instanceof JsonNumber y
                ? x.doubleValue() == y.doubleValue()
                : b.equals(a);
    }
}
