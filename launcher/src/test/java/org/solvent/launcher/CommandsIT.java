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
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsIT {
    private static final String MODEL = example("renewal.yaml");
    private static final String CLAIMS = example("simulated-claims.csv");

    @TempDir
    Path folder;

    @Test
    void assessGivesCapitalsThatItsOwnModelConfirms() throws IOException {
        JsonObject json = run("assess", CLAIMS, "--loading 20% --horizon 1,inf --format json")
                .json();
        assertThat(number(json.getJsonObject("data"), "frequency")).isCloseTo(10, withinPercentage(15));
        assertThat(json.getJsonObject("fit").getString("family")).isEqualTo("mixed-erlang");
        assertThat(json.getJsonArray("results").getValuesAs(JsonObject.class))
                .extracting(row -> row.getString("basis") + " " + row.get("horizon"))
                .containsOnly("fitted 1", "observed 1", "fitted \"inf\"");
        double needed = number(json.getJsonArray("requiredCapital").getJsonObject(0), "capital");
        Path saved = Files.writeString(
                folder.resolve("model.json"), json.get("model").toString());
        JsonObject row = run("ruin", saved, "--horizon 1 --format json --capital " + needed)
                .rows()
                .get(0);
        assertThat(number(row, "probability")).isCloseTo(0.005, within(1e-8));
    }

    @Test
    void assessAsksForTheFrequencyWhenThereAreNoDates() throws IOException {
        Path undated = Files.writeString(folder.resolve("claims.csv"), "loss\n1.5\n2\n7.25\n3\n");
        Installation.Output refused = run("assess", undated, "--loading 0.1");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("--frequency");
        assertThat(run("assess", undated, "--loading 0.1 --frequency 3 --horizon 1")
                        .out())
                .contains("as given", "recommended capital");
    }

    @Test
    void theExampleClaimsAreTheProductsOwnSample() throws IOException {
        assertThat(run("sample", MODEL, "--years 25 --format csv").out()).isEqualTo(Files.readString(Path.of(CLAIMS)));
    }

    @Test
    void jsonCarriesEnoughToComputeTheResultAgain() throws IOException {
        JsonObject first = run(
                        "ruin",
                        MODEL,
                        "--set premium=14 --solver simulation --paths 5000 --capital 3 --horizon 2 --format json")
                .json();
        StringBuilder options = new StringBuilder("--solver simulation --capital 3 --horizon 2 --format json");
        first.getJsonObject("options")
                .getJsonObject("simulation")
                .forEach((name, value) -> options.append(" --" + name + " " + value));
        Path saved = Files.writeString(
                folder.resolve("model.json"), first.get("model").toString());
        assertThat(run("ruin", saved, options.toString()).json().get("results")).isEqualTo(first.get("results"));
        assertThat(first.getJsonArray("results").getJsonObject(0).getString("bundle"))
                .isEqualTo("org.solvent.simulation");
    }

    @Test
    void aSweepKeepsItsOrderAndOutlivesAFailedScenario() {
        Installation.Output output =
                run("ruin", MODEL, "--capital 0 --vary loading=0.25,-3,1 --vary frequency=1:300:1 --format json");
        List<JsonObject> rows = output.rows();
        assertThat(rows).hasSize(600);
        for (int k = 0; k < rows.size(); k++) {
            assertThat(number(rows.get(k).getJsonObject("settings"), "frequency"))
                    .isEqualTo(k % 300 + 1);
            assertThat(number(rows.get(k), "probability")).isCloseTo(k < 300 ? 0.8 : 0.5, within(1e-12));
        }
        assertThat(output.err()).contains("300 of 900 scenarios failed", "makes the premium negative");
    }

    @Test
    void ruinThatNoPathMetIsNotShownAsImpossible() {
        assertThat(run("ruin", example("renewal.yaml"), "--capital 500 --horizon 1 --solver simulation")
                        .out())
                .containsPattern("500 +1 +<\\d");
    }

    @Test
    void tablesShowOnlyDigitsThatTheErrorSupports() {
        assertThat(run("ruin", MODEL, "--capital 0 --solver simulation --paths 10000")
                        .out())
                .containsPattern("inf +0\\.8\\d +0\\.01");
        assertThat(run("ruin", MODEL, "--capital 0 --format csv").out())
                .startsWith(
                        "capital,horizon,event,probability,error,solver,bundle,version\n0,inf,ruin,0.83333333333333");
    }

    @Test
    void aCheckAtYearEndsLooksAtTheEndOfOneYear() throws IOException {
        Path company = Files.writeString(
                folder.resolve("company.yaml"),
                "model: company\nlines:\n  fire: {claims: {law: constant, value: 1}, frequency: 2, premium: 2.5}\n");
        // Ruin at the year's end takes four claims or more.
        JsonObject row = run("ruin", company, "--capital 1 --check year-end --format json")
                .rows()
                .get(0);
        assertThat(number(row, "horizon")).isEqualTo(1);
        assertThat(number(row, "probability")).isCloseTo(1 - Math.exp(-2) * (1 + 2 + 2 + 4.0 / 3), within(1e-6));
    }

    @Test
    void optimizeTakesAModelThatOnlyItsScenariosComplete() throws IOException {
        Path partial =
                Files.writeString(folder.resolve("model.yaml"), "claims: {law: exponential, mean: 1}\nfrequency: 1\n");
        JsonObject json = run("optimize", partial, "--capital 0 --vary loading=-3,1,3 --format json")
                .json();
        assertThat(number(json.getJsonObject("best"), "probability")).isCloseTo(0.25, within(1e-12));
        assertThat(json.getInt("failed")).isEqualTo(1);
    }

    @Test
    void describeGivesTheAdjustmentCoefficient() {
        assertThat(run("describe", MODEL, "--set claims={\"law\":\"exponential\",\"mean\":2} --set loading=0.25")
                        .out())
                .containsPattern("adjustment coefficient +0\\.1\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ruin    | --capital -1                 | 2 | zero or more
            ruin    | --capital NaN                | 2 | not a number
            ruin    | --capital 1,000              | 2 | write 1000
            ruin    | --capital 0:1e9:1            | 2 | larger step
            ruin    | --horizn 1                   | 2 | the nearest is --horizon
            ruin    | --tolerance 0                | 2 | between 0 and 1
            ruin    | --set claims.scael=1         | 2 | --set claims.scael: unknown key
            ruin    | --vary lodaing=1,2           | 2 | the nearest known key is `loading`
            ruin    | --solver simulation --paths x | 2 | give a number
            capital | --target 5                   | 2 | between 0 and 1
            capital | --check year-end             | 2 | write it with `model: company`
            optimize | --vary loading=1,2 --target 0.1 | 2 | no use for --target with this kind of model
            ruin    | --table fits                 | 2 | choose from results
            ruim    | --capital 1                  | 2 | the nearest is `ruin`
            ruin    | --solver nobody              | 3 | choose from
            ruin    | --solver transform --set claims={"law":"constant","value":1} | 3 | transform: the claims are not phase-type
            """)
    void mistakesGetOneMessageAndNoNumber(String command, String options, int status, String message) {
        Installation.Output output = run(command, MODEL, options);
        assertThat(output.status()).isEqualTo(status);
        assertThat(output.err()).startsWith("solvent: ").contains(message).doesNotContain("Exception", "\tat ");
        assertThat(output.out()).isEmpty();
    }

    @Test
    void everyCommandsHelpShowsAnExampleThatRuns() {
        List<String> names = Pattern.compile("(?m)^  ([a-z-]+)  +[A-Z]")
                .matcher(run(List.of("--help")).out())
                .results()
                .map(match -> match.group(1))
                .filter(name -> !List.of("shell", "serve").contains(name))
                .toList();
        assertThat(names).contains("assess", "fit", "ruin", "capital", "compare", "describe", "solvers");
        for (String name : names) {
            String help = run(List.of(name, "--help")).out();
            List<String> words = Arrays.stream(
                            help.substring(help.indexOf("Example:") + 8).strip().split("\\s+"))
                    .skip(1)
                    .map(word -> word.startsWith("examples/") ? "../" + word : word)
                    .toList();
            Installation.Output output = run(words);
            assertThat(output.status()).as("%s: %s", words, output.err()).isZero();
            assertThat(output.out()).isNotBlank();
        }
    }
}
