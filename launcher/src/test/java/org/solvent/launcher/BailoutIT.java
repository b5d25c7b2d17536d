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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BailoutIT {
    private static final String BAILOUT = example("bailout.yaml");

    @Test
    void theBestSplitBeatsItsNeighbours() {
        String cheap = "--set costs.proportional=0.6 --horizon 20 --format json";
        JsonObject best = run("split", BAILOUT, "--total 8 " + cheap).rows().get(0);
        double own = number(best, "subsidiaryCapital");
        assertThat(own + number(best, "capital")).isCloseTo(8, within(1e-12));
        for (double other : new double[] {Math.max(0, own - 0.05), Math.min(8, own + 0.05), 4}) {
            JsonObject row = run(
                            "ruin", BAILOUT, cheap + " --set subsidiary.capital=" + other + " --capital " + (8 - other))
                    .rows()
                    .get(0);
            assertThat(number(row, "probability")).isGreaterThanOrEqualTo(number(best, "probability") - 1e-8);
        }
    }

    @Test
    void theParentsCapitalMeetsItsTarget() {
        double capital = number(
                run("capital", BAILOUT, "--target 0.01 --format json").rows().get(0), "capital");
        assertThat(number(
                        run("ruin", BAILOUT, "--format json --capital " + capital)
                                .rows()
                                .get(0),
                        "probability"))
                .isCloseTo(0.01, within(1e-8));
    }

    /** Two subsidiaries with no premium pass on every claim, so the parent is a classical insurer with frequency 3. */
    @Test
    void theSimulatorTakesSeveralSubsidiariesAndTheParentsOwnClaims(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("group.yaml"), """
                model: bailout
                parent: {premium: 3.3, claims: &law {law: exponential, rate: 1}, frequency: 1}
                subsidiaries:
                  - &one {capital: 0, claims: *law, frequency: 1, premium: 0}
                  - *one
                """);
        JsonObject group = run("ruin", model, "--capital 3 --horizon 2 --format json")
                .rows()
                .get(0);
        JsonObject single = run(
                        "ruin",
                        example("renewal.yaml"),
                        "--set claims={\"law\":\"exponential\",\"rate\":1} --set frequency=3 --set premium=3.3 --capital 3 --horizon 2 --format json")
                .rows()
                .get(0);
        assertThat(group.getString("solver")).isEqualTo("simulation");
        assertThat(number(group, "probability"))
                .isCloseTo(number(single, "probability"), within(number(group, "error")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dependent.yaml | --set pairs.0.weight=0.7      | sum to at most 1
            bailout.yaml   | --set costs.proportional=-1   | zero or more
            bailout.yaml   | --set costs.fixed=-1          | can be negative
            bailout.yaml   | --set subsidiary.floor=3      | below the floor
            """)
    void refusesWithTheCause(String model, String options, String message) {
        Installation.Output output = run("ruin", example(model), options);
        assertThat(output.status()).isEqualTo(2);
        assertThat(output.err()).contains(message);
    }
}
