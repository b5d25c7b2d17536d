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

class LossIT {
    @TempDir
    Path folder;

    private Path model(String text) throws IOException {
        return Files.writeString(folder.resolve("model.yaml"), text);
    }

    private Path layered() throws IOException {
        return model("""
                model: company
                lines:
                  fire: {claims: {law: pareto, shape: 0.9, scale: 4}, frequency: 5, premium: 200}
                reinsurance:
                  - {name: cover, type: excess-of-loss, retention: 10, limit: 20, reinstatements: [100%], loading: 0.5}
                """);
    }

    @Test
    void aSweepOfARenewalModelScalesWithItsClaims() throws IOException {
        Path model = model("""
                model: renewal
                claims: {law: lognormal, meanlog: 0, sdlog: 2}
                frequency: 100
                loading: 0.1
                """);
        List<JsonObject> rows = run(
                        "loss", model, "--levels 99.9% --subjects gross --vary claims.meanlog=0,1 --format json")
                .rows()
                .stream()
                .filter(row -> row.getString("statistic").equals("VaR"))
                .toList();
        assertThat(rows).hasSize(2);
        assertThat(number(rows.get(0), "value")).isCloseTo(5853.06012, within(1e-4 + number(rows.get(0), "error")));
        assertThat(number(rows.get(1), "value")).isCloseTo(5853.06012 * Math.E, within(0.1));
    }

    @Test
    void anInfiniteFigureIsText() throws IOException {
        JsonObject mean = run("loss", layered(), "--format json").rows().get(0);
        assertThat(mean.getString("subject") + " " + mean.getString("statistic"))
                .isEqualTo("gross mean");
        assertThat(mean.getString("value")).isEqualTo("inf");
    }

    @Test
    void peopleSeeAColumnForEachStatistic() throws IOException {
        assertThat(run("loss", layered(), "--levels 0.99 --amounts 15").out())
                .containsPattern("subject +mean +sd +VaR 99% +TVaR 99%\n")
                .containsPattern("\ncover +[.0-9]+ +[.0-9]+ +40 +40\n")
                .containsPattern("layer +pure premium +premium +reinstatements +chance hit +chance used up\n")
                .contains("Chance of exceeding");
    }

    @Test
    void largeAmountsAreRoundedAndAMarginThatNeedsNoCapitalIsExplained() throws IOException {
        Path model = model("""
                model: company
                lines:
                  motor: {claims: {law: exponential, mean: 2345.678}, frequency: 50000, loading: 0.1}
                """);
        assertThat(run("loss", model, "").out()).containsPattern("\ngross +117,283,900 +741,768.5 ");
        assertThat(run("capital", model, "--check year-end").out()).contains("the premium alone holds ruin");
        assertThat(run("capital", model, "").out()).doesNotContain("the premium alone");
    }

    @Test
    void aReportHasTheTables() throws IOException {
        Path report = folder.resolve("loss.html");
        assertThat(run("loss", layered(), "--report " + report).status()).isZero();
        assertThat(Files.readString(report)).contains("VaR 99.5%", "chance used up");
    }

    @Test
    void csvHasARowForEachFigure() throws IOException {
        assertThat(run("loss", layered(), "--levels 0.99 --subjects cover --format csv")
                        .out())
                .startsWith("subject,statistic,level,value,error,")
                .contains("\ncover,VaR,0.99,40,", "\ncover,hitProbability,,0.80");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            heavy-tail.yaml | --levels 99.5    | 2 | such as 0.995
            heavy-tail.yaml | --subjects fire  | 2 | name any of gross, ceded, net
            barges.yaml     | --levels 0.99    | 3 | a company or a renewal model
            """)
    void aRefusalNamesTheRemedy(String model, String options, int status, String remedy) {
        Installation.Output output = run("loss", example(model), options);
        assertThat(output.status()).isEqualTo(status);
        assertThat(output.err()).contains(remedy);
    }
}
