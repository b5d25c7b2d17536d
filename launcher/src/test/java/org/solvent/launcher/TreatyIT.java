package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solvent.launcher.Installation.example;
import static org.solvent.launcher.Installation.number;
import static org.solvent.launcher.Installation.run;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables are those of Castañer, Claramunt and Lefèvre. */
class TreatyIT {
    private static final String STOP_LOSS = example("stop-loss.yaml");
    private static final String QUOTA_SHARE = example("quota-share.yaml");

    @TempDir
    Path folder;

    private static Map<String, Double> describe(String model, String options) {
        return run("describe", model, options + " --format json").rows().stream()
                .filter(row -> row.get("value") instanceof JsonNumber)
                .collect(Collectors.toMap(
                        row -> row.getString("subject") + " " + row.getString("quantity"),
                        row -> number(row, "value")));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            0.8, 1,   0.077457, 0.085202, 0.964798, 0.045802
            0.8, 1.5, 0.228983, 0.251881, 0.798119, 0.035151
            0.8, 2,   0.335434, 0.368978, 0.681022, 0.024763
            0.8, 3,   0.463465, 0.509812, 0.540188, 0.006809
            1,   2,   0.257977, 0.283775, 0.766225, 0.032617
            1,   3,   0.386009, 0.424610, 0.625390, 0.018566
            2,   3,   0.128031, 0.140834, 0.909166, 0.042658
            2,   4,   0.192114, 0.211325, 0.838675, 0.038110
            2,   100, 0.257324, 0.283056, 0.766944, 0.032676
            """)
    void table1(double retention, double top, double ceded, double cededPremium, double keptPremium, double loading) {
        Map<String, Double> facts =
                describe(STOP_LOSS, "--set treaty.retention=" + retention + " --set treaty.limit=" + (top - retention));
        assertThat(facts.get("reinsurer expected claims")).isCloseTo(ceded, within(1e-6));
        assertThat(facts.get("reinsurer premium")).isCloseTo(cededPremium, within(1e-6));
        assertThat(facts.get("insurer premium")).isCloseTo(keptPremium, within(1e-6));
        assertThat(facts.get("insurer loading")).isCloseTo(loading, within(1e-6));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/castaner-table-2.csv")
    void table2(double insurer, double reinsurer, String event, double lower, double upper) {
        JsonObject row = run(
                        "ruin",
                        STOP_LOSS,
                        "--horizon 2 --span 0.01 --format json --event " + event + " --capital " + insurer
                                + " --set reinsurer.capital=" + reinsurer)
                .rows()
                .get(0);
        assertThat(number(row, "lower")).isBetween(lower, lower + 1e-4);
        assertThat(number(row, "upper")).isBetween(upper, upper + 1e-4);
    }

    @Test
    void table3() {
        double[][] printed = {
            {0.463902, 0.576772, 0.618062, 0.654511},
            {0.558611, 0.597721, 0.659904, 0.687004},
            {0.580630, 0.646240, 0.694899, 0.715798},
            {0.600992, 0.688630, 0.724202, 0.742955}
        };
        List<Double> gaps = new ArrayList<>();
        for (int cell = 0; cell < 16; cell++) {
            JsonObject best = run(
                            "optimize",
                            STOP_LOSS,
                            "--vary reinsurer.premium=0.01:1.04:0.01 --horizon 2 --span 0.01 --format json"
                                    + " --capital " + (cell >> 2) * 0.25 + " --set reinsurer.capital="
                                    + cell % 4 * 0.25)
                    .rows()
                    .get(0);
            gaps.add(Math.abs(1 - number(best, "lower") - printed[cell / 4][cell % 4]));
        }

        assertThat(gaps.stream().filter(gap -> gap < 1e-6)).hasSizeGreaterThanOrEqualTo(10);
        assertThat(gaps.stream().filter(gap -> gap < 4e-4)).hasSizeGreaterThanOrEqualTo(15);
    }

    @Test
    void describeGivesTheCrossingTimeAndEquation22() {
        Map<String, Double> facts = describe(QUOTA_SHARE, "");
        assertThat(facts.get("treaty crossing time")).isCloseTo(3, within(1e-12));
        Map.of(
                        "Lundberg root 1",
                        0.35961,
                        "coefficient 1",
                        0.55317,
                        "Lundberg root 2",
                        1.39039,
                        "coefficient 2",
                        -0.05317)
                .forEach((name, printed) -> assertThat(facts.get("reinsurer per unit of share " + name))
                        .isCloseTo(printed, within(1e-5)));
    }

    @Test
    void capitalIsFoundForEitherParty() {
        for (String event : List.of("reinsurer", "any")) {
            String shared = "--party reinsurer --event " + event + " --set insurer.capital=9 --format json";
            double capital = number(
                    run("capital", QUOTA_SHARE, shared + " --target 0.01")
                            .rows()
                            .get(0),
                    "capital");
            assertThat(number(
                            run("ruin", QUOTA_SHARE, shared + " --capital " + capital)
                                    .rows()
                                    .get(0),
                            "probability"))
                    .isCloseTo(0.01, within(1e-8));
        }
        assertThat(run("capital", QUOTA_SHARE, "--party reinsurer --event any").err())
                .contains("insurer alone is ruined");
    }

    @Test
    void optimizeHonoursAFloorOnProfitAndCanShowTheGrid() {
        String grid =
                "--vary reinsurer.premium=0.1:0.5:0.05 --vary treaty.retention=0.6,0.8 --horizon 2 --span 0.01 --format json --min-profit 0.1";
        JsonObject json = run("optimize", STOP_LOSS, grid + " --all").json();
        List<JsonObject> rows = json.getJsonArray("results").getValuesAs(JsonObject.class);
        double least = rows.stream()
                .filter(row -> number(row, "expectedProfit") >= 0.1)
                .mapToDouble(row -> number(row, "probability"))
                .min()
                .orElseThrow();
        assertThat(rows).hasSize(18).anyMatch(row -> number(row, "probability") < least);
        assertThat(number(json.getJsonObject("best"), "probability")).isEqualTo(least);
    }

    @Test
    void theConditionalSurvivalIsARatio() {
        List<JsonObject> rows = run(
                        "ruin",
                        STOP_LOSS,
                        "--horizon 2 --span 0.002 --format json --event insurer,any,reinsurer-survival-given-insurer")
                .rows();
        assertThat(number(rows.get(2), "probability"))
                .isCloseTo(
                        (1 - number(rows.get(1), "probability")) / (1 - number(rows.get(0), "probability")),
                        within(1e-5));
    }

    @Test
    void columnsOfAFileMakeACompoundSumAndTheSimulatorStepsIn() throws IOException {
        Files.writeString(folder.resolve("claims.csv"), "Date;Fire;Motor\n2020-01-02;1;\n2020-01-03;0;1\n");
        Path model = Files.writeString(folder.resolve("model.yaml"), """
                model: multirisk
                risks: {fire: {capital: 0, premium: 0.5}, motor: {capital: 1, premium: 0.5}}
                losses:
                  law: compound
                  count: {law: poisson, mean: 2}
                  claims: {law: joint-table, file: claims.csv, columns: [Fire, Motor]}
                """);
        double exact = 1 - 2 * Math.exp(-2);
        assertThat(number(
                        run("ruin", model, "--horizon 1 --event any --format json")
                                .rows()
                                .get(0),
                        "probability"))
                .isCloseTo(exact, within(1e-8));
        Installation.Output tooFine = run("ruin", model, "--horizon 1 --event any --format json --span 1e-6");
        assertThat(tooFine.rows().get(0).getString("solver")).isEqualTo("simulation");
        assertThat(number(tooFine.rows().get(0), "probability")).isCloseTo(exact, within(1e-3));
        assertThat(tooFine.err()).contains("would fit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            quota-share.yaml | --set treaty.retained=1.2                        | a share from 0 to 1
            stop-loss.yaml   | --horizon 2.5                                    | whole number of periods
            stop-loss.yaml   | --horizon inf                                    | whole number of periods
            stop-loss.yaml   | --horizon 3 --set reinsurer.premium=[0.2,0.3]    | covers only 2
            stop-loss.yaml   | --horizon 2 --set reinsurer.premium=[0.2]        | covers only 1
            stop-loss.yaml   | --horizon 2 --set reinsurer.premium=1.2          | less than nothing
            stop-loss.yaml   | --horizon 2 --set treaty.retained=0.5            | has no effect
            multirisk.yaml   | --horizon 2 --event at-least-4                   | choose from
            """)
    void refusesWithTheCause(String model, String options, String message) {
        Installation.Output output = run("ruin", example(model), options);
        assertThat(output.status()).isEqualTo(2);
        assertThat(output.err()).contains(message);
    }
}
