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
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The company model through the commands. */
class CompanyIT {
    private static final String FIRE =
            "lines: {fire: {claims: {law: pareto, shape: 2.2, scale: 4}, frequency: 20, premium: 90}}\n";

    @TempDir
    Path folder;

    private Path company(String keys) throws IOException {
        return Files.writeString(folder.resolve("company.yaml"), "model: company\n" + keys);
    }

    private static JsonObject row(String command, Object model, String options) {
        return run(command, model, options + " --format json").rows().get(0);
    }

    private static void agree(JsonObject one, JsonObject other, String field) {
        assertThat(number(one, field))
                .isCloseTo(number(other, field), within(number(one, "error") + number(other, "error")));
    }

    private static double fact(Object model, String subject, String quantity) {
        return run("describe", model, "--format json").rows().stream()
                .filter(row -> row.getString("subject").equals(subject)
                        && row.getString("quantity").equals(quantity))
                .mapToDouble(row -> number(row, "value"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void withNoOptionsACompanyGetsOneYearAndCapitalsOfItsOwnSize() {
        List<JsonObject> rows =
                run("ruin", example("company.yaml"), "--format json").rows();
        assertThat(rows).allMatch(row -> number(row, "horizon") == 1 && number(row, "error") < 0.01);
        assertThat(number(rows.get(0), "probability")).isGreaterThan(0.1);
        assertThat(number(rows.get(rows.size() - 1), "probability")).isLessThan(0.005);
    }

    @Test
    void aQuotaShareWithCommissionMatchesAnIndependentInversion() throws IOException {
        Path model = company("""
                lines: {fire: {claims: {law: lognormal, meanlog: 0, sdlog: 1.5}, frequency: 100, premium: 450, expenses: 20%}}
                reinsurance: [{name: quota, type: quota-share, retained: 70%, commission: 15%}]
                """);
        assertThat(number(row("ruin", model, "--capital 150 --horizon 5"), "probability"))
                .isCloseTo(0.09660246564151298, within(1e-6));
    }

    @Test
    void aMillionClaimsAYearAreSimulatedWithinTheErrorOfTheExactAnswer() throws IOException {
        Path model = company("""
                lines:
                  fire: {claims: {law: pareto, shape: 1.8, scale: 20}, frequency: 2000, loading: 0.05}
                  motor: {claims: {law: lognormal, meanlog: -1, sdlog: 1}, frequency: 1e6, loading: 0.002}
                reinsurance: [{type: excess-of-loss, retention: 1000, limit: 9000, share: 90%, loading: 0.3}]
                """);
        String question = "--capital 3000 --horizon 2";
        JsonObject exact = row("ruin", model, question);
        JsonObject simulated = row("ruin", model, question + " --solver simulation --tolerance 0.005");
        assertThat(exact.getString("solver")).isNotEqualTo("simulation");
        assertThat(number(simulated, "error")).isLessThan(0.01);
        agree(exact, simulated, "probability");
    }

    @Test
    void theYearEndCapitalIsExactAndTheSimulatorConfirmsIt() throws IOException {
        Path model = company(FIRE + """
                shared-frequency-cv: 0.2
                reinsurance: [{type: excess-of-loss, retention: 10, limit: 20, reinstatements: [100%], loading: 0.2}]
                """);
        JsonObject capital = row("capital", model, "--check year-end --target 0.05");
        assertThat(number(capital, "error")).isLessThan(1e-3 * number(capital, "capital"));
        String question = "--capital " + number(capital, "capital") + " --horizon 1 --paths 200000 --solver simulation";
        JsonObject atTheEnd = row("ruin", model, question + " --check year-end");
        assertThat(number(atTheEnd, "probability")).isCloseTo(0.05, within(number(atTheEnd, "error")));
        assertThat(number(row("ruin", model, question), "probability")).isGreaterThan(0.055);
    }

    @Test
    void anEndlessPathIsRefusedWithWhatWouldWork() {
        Installation.Output refusal = run("capital", example("company.yaml"), "--horizon inf");
        assertThat(refusal.status()).isEqualTo(3);
        assertThat(refusal.err()).contains("--horizon 1");
    }

    @Test
    void aSolverBuiltAgainstTheReleaseNeverSeesDynamics() throws Exception {
        Path deploy = Files.createDirectory(folder.resolve("deploy"));
        Files.copy(ReleaseIT.RELEASE.resolve("jars/de-vylder-solver.jar"), deploy.resolve("de-vylder.jar"));
        String plain = """
                model: company
                lines: {fire: {claims: {law: exponential, rate: 0.5}, frequency: 1, premium: 2.5}}
                reinsurance: [{type: quota-share, retained: 50%}]
                """;
        String[] question = ("ruin - --capital 10 --solver de-vylder --format json --deploy " + deploy).split(" ");
        // De Vylder's approximation is exact for exponential claims.
        assertThat(number(Installation.launch(plain, question).rows().get(0), "probability"))
                .isCloseTo(0.8 * Math.exp(-2), within(1e-12));
        for (String dynamics : List.of("interest: 1%", "volatility: 0.1", "dividends: {barrier: 50}")) {
            assertThat(Installation.launch(plain + dynamics, question).status())
                    .as(dynamics)
                    .isEqualTo(3);
        }
    }

    @Test
    void aLineMayBeASavedFitOrAClaimsFile() throws IOException {
        Files.writeString(
                folder.resolve("fit.yaml"), "{claims: {law: exponential, mean: 3}, frequency: 7, loading: 0}");
        Files.writeString(folder.resolve("claims.csv"), "Loss,Other\n1,9\n2,9\n6,9\n");
        Path model = company("""
                lines:
                  fitted: {file: fit.yaml, loading: 0.5}
                  grown: {file: fit.yaml, frequency: 10, premium: 40}
                  seen: {file: claims.csv, column: Loss, frequency: 5, premium: 20}
                """);
        assertThat(fact(model, "fitted", "premium")).isCloseTo(31.5, within(1e-12));
        assertThat(fact(model, "company", "expected profit")).isCloseTo(10.5 + 10 + 5, within(1e-9));
    }

    private String notesOnCounts(String keys, int... counts) throws IOException {
        StringBuilder table = new StringBuilder("year,loss\n");
        for (int year = 0; year < counts.length; year++) {
            for (int claim = 0; claim < counts[year]; claim++) {
                table.append(2015 + year)
                        .append(',')
                        .append(100 + year + 7.25 * claim)
                        .append('\n');
            }
        }
        Files.writeString(folder.resolve("counted.csv"), table);
        return run("describe", company("lines: {seen: {file: counted.csv, loading: 0.1" + keys + "}}"), "")
                .err();
    }

    @Test
    void aFileWhoseCountsSwingSaysWhichKeyAllowsForIt() throws IOException {
        // Their variance is 1,600, and that of a gamma factor's counts is 200 + (200 cv)².
        assertThat(notesOnCounts("", 160, 240, 200)).contains("from 160 to 240", "`frequency-cv: 0.19`", "had 200");
        assertThat(notesOnCounts(", frequency-cv: 0.19", 160, 240, 200)).doesNotContain("frequency-cv");
        assertThat(notesOnCounts("", 190, 210, 200)).doesNotContain("frequency-cv");
        assertThat(notesOnCounts("", 1500, 1500)).contains("state it with `frequency-cv`");
    }

    @Test
    void theFrequencyOfEventsComesFromTheirDates() {
        // The file has 585 rows over ten years.
        assertThat(fact(example("covers.yaml"), "events on building, contents, profits", "frequency"))
                .isCloseTo(58.5, within(0.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "layers: [{name: a, retention: 5, limit: 10, premium: 1}, {name: b, retention: 10, premium: 1}]"
                        + "| layer `a` (10 xs 5) overlaps layer `b`",
                "lines: [fir], retention: 5, premium: 1 | `lines` names `fir`, which is not a line; choose from fire",
                "retention: 5, share: 90, premium: 1 | `share` is 9000%; give 0% to 100% (for 90%, write the percent",
                "retention: 5, reinstatements: [1], premium: 1 | no `limit` to reinstate",
                "retention: 5, limit: 5, reinstatements: 2, premium: 1 | `reinstatements` is the price of each",
                "retention: 5 | `premium` or `loading` is missing",
                "retention: 5, loading: 0.5 | infinite mean, so a `loading` has no meaning"
            })
    void badTermsAreRefusedByTreatyAndKey(String terms, String message) throws IOException {
        Path model = company(
                FIRE.replace("2.2", "0.9") + "reinsurance: [{name: cover, type: excess-of-loss, " + terms + "}]");
        Installation.Output refusal = run("describe", model, "");
        assertThat(refusal.status()).isEqualTo(2);
        assertThat(refusal.err()).contains("treaty `cover`", message);
    }

    @Test
    void theFrontierHoldsExactlyTheProgrammesThatNoneBeats() throws IOException {
        Path model = company(FIRE + """
                reinsurance:
                  - {name: cover, type: excess-of-loss, retention: 10, loading: 0.8}
                  - {name: quota, type: quota-share, retained: 1, commission: 5%}
                """);
        JsonObject answer = run(
                        "optimize",
                        model,
                        "--vary reinsurance.cover.retention=5,20,80 --vary reinsurance.quota.retained=0.6,1 --all"
                                + " --format json")
                .json();
        List<JsonObject> rows = answer.getJsonArray("results").getValuesAs(JsonObject.class);
        assertThat(rows).hasSize(6).anyMatch(row -> !row.getBoolean("efficient"));
        for (JsonObject row : rows) {
            assertThat(row.getBoolean("efficient"))
                    .isEqualTo(rows.stream()
                            .noneMatch(other -> number(other, "capital") < number(row, "capital")
                                    && number(other, "expectedProfit") > number(row, "expectedProfit")));
        }
        JsonObject last = rows.get(rows.size() - 1);
        double ceded = 20 * 4 / 1.2 * Math.pow(4.0 / 84, 1.2);
        assertThat(number(last, "expectedProfit")).isCloseTo(90 - 20 * 4 / 1.2 - 0.8 * ceded, within(1e-6));
        agree(last, row("capital", model, "--check year-end --set reinsurance.cover.retention=80"), "capital");
        JsonObject best = answer.getJsonObject("best");
        assertThat(rows).allMatch(row -> afterCapitalCost(row) <= afterCapitalCost(best));
    }

    private static double afterCapitalCost(JsonObject row) {
        return number(row, "expectedProfit") - 0.06 * number(row, "capital");
    }

    @Test
    void coverIsNotVariedAtAFixedPrice() throws IOException {
        Path model = company(FIRE + "reinsurance: [{name: cover, type: excess-of-loss, retention: 10, premium: 9}]");
        assertThat(run("optimize", model, "--vary reinsurance.cover.retention=5,10")
                        .err())
                .contains("its cover varies but its `premium` does not");
    }

    @Test
    void theReportReviewsTheChosenProgrammeAndKeepsNamesAsText() throws IOException {
        Path model = company(
                FIRE + "reinsurance: [{name: <b>, type: excess-of-loss, retention: 20, limit: 200, loading: 0.1}]");
        Path report = folder.resolve("report.html");
        Path chosen = folder.resolve("chosen.json");
        JsonObject best = run("optimize", model, "--format json --report " + report + " --save " + chosen)
                .json()
                .getJsonObject("best");
        agree(best, row("capital", chosen, "--check year-end"), "capital");
        assertThat(Files.readString(report))
                .contains("The efficient frontier", "Gross beside net", "What each treaty costs and saves")
                .contains("<td>&lt;b&gt;</td>")
                .doesNotContain("<td><b>");
    }
}
