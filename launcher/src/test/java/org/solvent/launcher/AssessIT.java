package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.solvent.launcher.Installation.example;
import static org.solvent.launcher.Installation.number;
import static org.solvent.launcher.Installation.run;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssessIT {
    private static final String CLAIMS = example("simulated-claims.csv");

    @TempDir
    Path folder;

    private static List<JsonObject> table(JsonObject json, String name) {
        return json.getJsonArray(name).getValuesAs(JsonObject.class);
    }

    /** The 600 quantiles of a Pareto law with a shape of 1.7, in years that bring ever more claims. */
    private Path heavyClaims() throws IOException {
        return Files.writeString(
                folder.resolve("heavy.csv"),
                IntStream.range(0, 600)
                        .mapToObj(k -> (2010 + (int) (10 * Math.pow(k * 0.618034 % 1, 0.6))) + ","
                                + 1000 * (Math.pow(600 / (k + 0.5), 1 / 1.7) - 1))
                        .collect(Collectors.joining("\n", "year,amount\n", "\n")));
    }

    @Test
    void theAnswerFitsOnOneScreenAndComesFirst() throws IOException {
        Installation.Output output = run("assess", heavyClaims(), "--loading 0.1 --horizon 1,2,3,5,10,inf");
        assertThat(output.out())
                .matches("(?s)The recommended capital is \\d{1,2},?\\d{1,3},000, which holds .* 1 year to 0.5%.*");
        assertThat(output.out().lines().count() + output.err().lines().count()).isLessThanOrEqualTo(35);
        assertThat(output.err()).contains("cannot bound the capital for ruin at any time");
    }

    @Test
    void theLeadingCandidateIsSavedAndTheEngineAsksForTheSameCapital() throws IOException {
        Path saved = folder.resolve("best.yaml");
        JsonObject json = run(
                        "assess",
                        heavyClaims(),
                        "--threshold 100 --premium 110000 --horizon 1 --family best,spliced --format json --save "
                                + saved)
                .json();
        JsonObject leader = table(json, "candidates").get(0);
        assertThat(json.getJsonObject("fit").get("law")).isEqualTo(leader.get("law"));
        assertThat(saved).content().contains("law: spliced", "premium: 110000");
        double needed =
                number(run("capital", saved, "--horizon 1 --format json").rows().get(0), "capital");
        assertThat(number(leader, "capital")).isCloseTo(needed, withinPercentage(1));
        assertThat(number(table(json, "recommendation").get(0), "capital")).isGreaterThan(needed);
    }

    @Test
    void noAnswerDependsOnTheOtherHorizons() throws IOException {
        String options =
                "--loading 0.1 --family lognormal --intensity best --capital 50000 --bootstrap 20 --format json --horizon ";
        JsonObject alone = run("assess", heavyClaims(), options + "1").json();
        JsonObject among = run("assess", heavyClaims(), options + "1,8").json();
        assertThat(alone.getValue("/model/frequency/until").toString()).isEqualTo("5");
        for (String name : List.of("recommendation", "candidates", "requiredCapital", "results")) {
            assertThat(table(among, name)).as(name).containsAll(table(alone, name));
        }
    }

    @Test
    void eachFiguresBandIsItsOwn() throws IOException {
        JsonObject json = run(
                        "assess",
                        heavyClaims(),
                        "--loading 0.1 --family pareto --horizon 1 --bootstrap 40 --format json")
                .json();
        List<JsonObject> needed = table(json, "requiredCapital");
        assertThat(number(needed.get(0), "capital")).isGreaterThan(number(needed.get(1), "bandHigh"));
        assertThat(needed)
                .hasSize(2)
                .allSatisfy(row -> assertThat(number(row, "capital"))
                        .isStrictlyBetween(number(row, "bandLow"), number(row, "bandHigh")));
    }

    @Test
    void aLoneHugeClaimStaysInTheFitAndInTheRecommendation() throws IOException {
        Path file = Files.writeString(
                folder.resolve("lone.csv"),
                IntStream.range(0, 30)
                        .mapToObj(k -> (100 + 60 * k) + ",1000")
                        .collect(Collectors.joining("\n", "amount,n\n", "\n3000000,1\n")));
        JsonObject json = run(
                        "assess",
                        file,
                        "--column amount --weights n --frequency 30001 --loading 0.1 --horizon 1 --format json")
                .json();
        double observed = number(table(json, "requiredCapital").get(1), "capital");
        assertThat(number(table(json, "requiredCapital").get(0), "capital")).isCloseTo(observed, withinPercentage(5));
        assertThat(number(table(json, "recommendation").get(0), "capital")).isGreaterThan(observed);
    }

    @Test
    void threeLinesOfJavaGiveTheCommandsCapital() throws Exception {
        Installation.Output output = Installation.finish(
                new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        Installation.HOME + "/lib/*",
                        example("embedding/src/main/java/com/example/embedding/Recommend.java"),
                        Installation.HOME.toString(),
                        CLAIMS),
                "");
        String csv = run("assess", CLAIMS, "--loading 0.1 --horizon 1 --format csv --table recommendation")
                .out();
        assertThat(csv)
                .as(output.err())
                .startsWith("horizon,target,capital,bestEstimate,low,high")
                .contains("1,0.005," + output.out().strip() + ",");
    }

    @Test
    void aPremiumAndALoadingTogetherAreRefused() {
        Installation.Output output = run("assess", CLAIMS, "--loading 0.1 --premium 8");
        assertThat(output.status()).isEqualTo(2);
        assertThat(output.err()).contains("give one of them");
    }
}
