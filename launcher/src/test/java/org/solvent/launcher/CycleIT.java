package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solvent.launcher.Installation.example;
import static org.solvent.launcher.Installation.number;
import static org.solvent.launcher.Installation.run;

import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CycleIT {
    private static final String BARGES = example("barges.yaml");

    @Test
    void describePrintsTheirTable3() {
        String table = run("describe", BARGES, "").out();
        Map.of(40, "0.9406", 39, "0.9182", 25, "0.1315", 24, "0.0943", 22, "0.0432", 16, "0.0013")
                .forEach(
                        (shape, chance) -> assertThat(table).containsPattern("shape " + shape + ",.* hard +" + chance));
    }

    @Test
    void warnsOnlyWhenTheComponentRuleIsPoor() {
        assertThat(run("describe", BARGES, "").err()).doesNotContain("poor");
        assertThat(run("describe", BARGES, "--set regimes.soft.triggers.0.above=2")
                        .err())
                .contains("poor approximation");
    }

    @Test
    void feedbackSlidesFromTheIndependentModelToTheirs() {
        List<JsonObject> rows = run("feedback", BARGES, "--capital 30 --horizon 10 --feedback 0,0.5,1 --format json")
                .rows();
        // The reference cases barges-independent and barges-halfway.
        assertThat(number(rows.get(0), "probability")).isCloseTo(0.04655326149784716, within(1e-8));
        assertThat(number(rows.get(1), "probability")).isCloseTo(0.04494008040682043, within(1e-8));
        assertThat(number(rows.get(2), "relativeChange")).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"barges-returning.yaml", "barges-fixed-change.yaml", "barges-trend.yaml"})
    void theSimulatorConfirmsTheExamples(String name) {
        List<Double> values = new ArrayList<>();
        double allowed = 0;
        for (String solver : List.of("transform", "simulation")) {
            JsonObject row = run("ruin", example(name), "--capital 30 --horizon 5 --format json --solver " + solver)
                    .rows()
                    .get(0);
            values.add(number(row, "probability"));
            allowed += number(row, "error");
        }
        assertThat(values.get(0)).isCloseTo(values.get(1), within(allowed));
    }

    @Test
    void byClaimNamesTheMostExposedClaim() {
        JsonObject json = run(
                        "by-claim",
                        example("stanford-stroinski.yaml"),
                        "--set claims={\"law\":\"exponential\",\"rate\":1} --capital 0,10 --format json")
                .json();
        List<JsonObject> peaks = json.getJsonArray("mostExposed").getValuesAs(JsonObject.class);
        assertThat(peaks.get(0).getInt("claim")).isEqualTo(1);
        assertThat(number(peaks.get(0), "probability")).isCloseTo(1 / 2.2, within(1e-14));
        assertThat(peaks.get(1).getInt("claim")).isBetween(5, 40);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set regimes.soft.triggers.0.to=firm                          | 2 | is named but not defined
            --set start=firm                                               | 2 | named but not defined
            --set regimes.hard.duration={"law":"constant","value":1}       | 2 | add `next`
            --set regimes.soft.triggers.0.probability=2                    | 2 | from 0 to 1
            --set trigger-rule=size --solver transform                     | 3 | true size
            --set waits={"law":"erlang","shape":5000,"rate":1} --solver transform | 3 | too many phases
            --solver erlangization --stages 1000000                        | 2 | from 1 to 20000
            --solver erlangization --richardson                            | 2 | give L with --stages
            """)
    void refusesWithTheCause(String options, int status, String message) {
        Installation.Output output = run("ruin", BARGES, "--capital 30 --horizon 5 " + options);
        assertThat(output.status()).isEqualTo(status);
        assertThat(output.err()).contains(message);
    }
}
