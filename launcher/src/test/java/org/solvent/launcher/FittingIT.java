package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.solvent.launcher.Installation.example;
import static org.solvent.launcher.Installation.number;
import static org.solvent.launcher.Installation.run;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FittingIT {
    private static final String CLAIMS = example("simulated-claims.csv");

    @TempDir
    Path folder;

    @Test
    void fitRanksEveryFamilyByBic() {
        List<JsonObject> rows = run("fit", CLAIMS, "--format json").rows();
        assertThat(rows).hasSize(13).isSortedAccordingTo(Comparator.comparingDouble(row -> number(row, "bic")));
        assertThat(run("fit", CLAIMS, "--family exponential,erlang --p-values 39")
                        .err())
                .contains("every family is rejected");
    }

    @ParameterizedTest
    @CsvSource({
        "model.yaml, --family mixed-erlang",
        "model.json, --family gpd --threshold 0.5",
        "model.yaml, --family coxian --inflation 2%",
        "model.yaml, --family spliced --splice 1.5 --threshold 0.1"
    })
    void aSavedModelGivesTheSameNumbers(String name, String options) {
        Path saved = folder.resolve(name);
        String question = " --capital 12 --horizon 2 --format json";
        JsonObject assessed = run("assess", CLAIMS, options + " --loading 0.2 --save " + saved + question)
                .rows()
                .get(0);
        assertThat(run("ruin", saved, question).rows().get(0).get("probability"))
                .isEqualTo(assessed.get("probability"));
        run("fit", CLAIMS, options + " --loading 0.2 --save " + saved);
        assertThat(run("ruin", saved, question).rows().get(0).get("probability"))
                .isEqualTo(assessed.get("probability"));
    }

    @Test
    void columnsGiveDeductiblesLimitsAndWeights() throws IOException {
        Path file = Files.writeString(
                folder.resolve("claims.csv"), "gross,ded,cap,n\n3,1,10,2\n10,2,10,1\n4.5,0,,1\n0.5,1,10,1\n");
        JsonObject json = run("fit", file, "--family exponential --threshold ded --limit cap --weights n --format json")
                .json();
        // Three claims are known in full, over an exposure of 2 × 2 + 8 + 4.5.
        assertThat(number(json.getJsonArray("results").getJsonObject(0).getJsonObject("law"), "rate"))
                .isCloseTo(3 / 16.5, withinPercentage(0.01));
        assertThat(json.get("notes").toString()).contains("1 claim is below the threshold");
    }

    @Test
    void inflationBringsAmountsToOneDate() throws IOException {
        Path file = Files.writeString(folder.resolve("claims.csv"), "date,loss\n2016-01-01,100\n2020-01-01,200\n");
        assertThat(number(
                        run("fit", file, "--family exponential --inflation 10% --format json")
                                .json()
                                .getJsonObject("data"),
                        "mean"))
                .isCloseTo((146.41 + 200) / 2, within(1e-9));
    }

    @Test
    void aChangeOfClockAgreesWithSimulatingTheTrend() {
        String trend =
                "--set frequency={\"intensity\":\"exponential\",\"initial\":5,\"growth\":0.3} --capital 5 --horizon 3 --format json";
        JsonObject exact = run("ruin", example("renewal.yaml"), trend).rows().get(0);
        // A discount too small to matter rules out the change of clock.
        JsonObject simulated = run("ruin", example("renewal.yaml"), trend + " --discount 1e-12")
                .rows()
                .get(0);
        assertThat(List.of(exact.getString("solver"), simulated.getString("solver")))
                .containsExactly("transform", "simulation");
        assertThat(number(exact, "horizon")).isEqualTo(3);
        assertThat(number(exact, "probability"))
                .isCloseTo(number(simulated, "probability"), within(number(simulated, "error")));
        assertThat(run(
                                "ruin",
                                example("renewal.yaml"),
                                "--set frequency={\"intensity\":\"polynomial\",\"coefficients\":[5,-1]} --horizon 9")
                        .err())
                .contains("negative at time");
    }

    @Test
    void bootstrapBandsAreSeededAndHoldTheObservedValue() {
        String options = "--loading 0.2 --capital 10 --horizon 2 --bootstrap 40 --format json";
        JsonObject json = run("assess", CLAIMS, options).json();
        JsonObject row = json.getJsonArray("results").getJsonObject(1);
        JsonObject needed = json.getJsonArray("requiredCapital").getJsonObject(1);
        assertThat(number(row, "probability")).isStrictlyBetween(number(row, "bandLow"), number(row, "bandHigh"));
        assertThat(number(needed, "capital")).isStrictlyBetween(number(needed, "bandLow"), number(needed, "bandHigh"));
        assertThat(run("assess", CLAIMS, options).json().get("results")).isEqualTo(json.get("results"));
    }

    @Test
    void neverWritesOverAnInput() throws IOException {
        Path claims = Files.copy(Path.of(CLAIMS), folder.resolve("claims.csv"));
        Path link = Files.createSymbolicLink(folder.resolve("link.html"), claims);
        Path model = Files.writeString(
                folder.resolve("model.yaml"), "claims: {law: empirical, file: claims.csv}\nfrequency: 1\nloading: 1");
        for (Installation.Output output : List.of(
                run("assess", claims, "--loading 0.1 --report " + link),
                run("fit", claims, "--save " + claims),
                run("ruin", model, "--capital 1 --report " + claims))) {
            assertThat(output.status()).isEqualTo(2);
            assertThat(output.err()).contains("would be lost");
        }
        assertThat(claims).hasSameBinaryContentAs(Path.of(CLAIMS));
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void aRegimeNamedLikeAFormulaStaysTextInCsv() throws IOException {
        Path model = Files.writeString(
                folder.resolve("model.yaml"),
                "model: cycle\nclaims: {law: exponential, rate: 1}\nfrequency: 1\nregimes: {'=1+1': {premium: 2}}");
        assertThat(run("describe", model, "--format csv").out())
                .contains("\n'=1+1,premium,2")
                .doesNotContain("\n=1+1");
    }
}
