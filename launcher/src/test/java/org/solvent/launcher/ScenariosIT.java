package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solvent.launcher.Installation.example;
import static org.solvent.launcher.Installation.number;
import static org.solvent.launcher.Installation.run;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.Run;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelReader;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;

class ScenariosIT {
    @TempDir
    Path folder;

    private Installation.Output ruin(String table, String options) throws IOException {
        Path file = Files.writeString(folder.resolve("scenarios.csv"), table);
        return run(
                "ruin",
                example("renewal.yaml"),
                "--capital 0 --horizon inf --format json --scenarios " + file + " " + options);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "loading,frequency\n0.25,2\n1.5,1200\n",
                "\uFEFFloading;frequency\r\n0,25;2\r\n1,5;1.200\r\n",
                "Stress tests\n\nscenario\tLoading\nbase\t25%\nrich\t150%\n",
                "loading\n0,25\n1,5\n",
                "name,,loading,Remarks\nbase,,0.25,as planned\nrich,,1.5,\nTotal,,1.75,\n"
            })
    void eachRowIsAScenarioHoweverTheFileIsSaved(String table) throws IOException {
        List<JsonObject> rows = ruin(table, "").rows();
        assertThat(rows).hasSize(2);
        assertThat(number(rows.get(0), "probability")).isCloseTo(1 / 1.25, within(1e-12));
        assertThat(number(rows.get(1), "probability")).isCloseTo(1 / 2.5, within(1e-12));
    }

    @Test
    void rowsCrossWithVaryAndOneThatFailsLosesNoOther() throws IOException {
        JsonObject json = ruin("scenario,frequency\nlow,1\nbad,-1\nhigh,9\n", "--vary loading=1,3")
                .json();
        assertThat(json.getInt("failed")).isEqualTo(2);
        assertThat(json.getJsonArray("results").getValuesAs(JsonObject.class))
                .extracting(row -> row.getJsonObject("settings").getString("scenario")
                        + Math.round(1 / number(row, "probability")))
                .containsExactly("low2", "low4", "high2", "high4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0.1,2\n0.2,3\n", "loading,frequency\n0.1,2\n0.2\n", "loading;frequency\n1;1,200\n"})
    void aBadTableIsRefusedWithItsLine(String table) throws IOException {
        Installation.Output output = ruin(table, "");
        assertThat(output.status()).isEqualTo(2);
        assertThat(output.err()).containsPattern("scenarios.csv(:\\d)?: .*; ");
    }

    @Test
    void theEngineMayBeCalledFromAParallelStream() {
        try (Solvent solvent = Solvent.at(Installation.HOME).start()) {
            Model model = solvent.service(ModelReader.class)
                    .read(Path.of(example("heavy-tail.yaml")))
                    .build()
                    .model();
            Question question = Question.of(model, new double[] {5}, new double[] {1})
                    .withOptions(Options.NONE.with("tolerance", 1e-3));
            Run patient = Run.DEFAULT.withTimeout(Duration.ofMinutes(1));
            assertThat(IntStream.range(0, 200)
                            .parallel()
                            .mapToDouble(k -> solvent.service(Engine.class)
                                    .ruin(question, patient)
                                    .rows()
                                    .get(0)
                                    .probability())
                            .distinct())
                    .hasSize(1);
        }
    }
}
