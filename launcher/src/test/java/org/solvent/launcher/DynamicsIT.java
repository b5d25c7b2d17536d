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
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.launcher.Installation.Output;

/** Interest, volatility and dividends through the commands. */
class DynamicsIT {
    /** Two lines under an unlimited layer and a quota share, which a rewrite brings to the exact solvers. */
    private static final String COMPANY = """
            model: company
            lines:
              fire: {claims: {law: pareto, shape: 2.5, scale: 3}, frequency: 3, loading: 0.5}
              motor: {claims: {law: gamma, shape: 2, rate: 4}, frequency: 8, loading: 0.2}
            reinsurance:
              - {name: layer, type: excess-of-loss, retention: 6, limit: 20, premium: 1}
              - {name: quota, type: quota-share, retained: 80%, commission: 5%}
            """;

    private static final String ALL_THREE = "interest: 4%\nvolatility: 2\ndividends: {barrier: 15}";

    @TempDir
    Path folder;

    private Path company(String dynamics) throws IOException {
        return Files.writeString(folder.resolve("company.yaml"), COMPANY + dynamics);
    }

    private static void assertSimulatorAgrees(String command, Path model, String options, String field) {
        List<JsonObject> exact = run(command, model, options + " --format json").rows();
        List<JsonObject> simulated = run(command, model, options + " --solver simulation --paths 100000 --format json")
                .rows();
        // The simulator leaves out the mean of a heavy-tailed deficit.
        List<JsonObject> compared = exact.stream()
                .filter(row -> !(row.getString("quantity", "").equals("deficit") && row.isNull("level")))
                .toList();
        assertThat(compared).isNotEmpty().hasSameSizeAs(simulated);
        for (int k = 0; k < compared.size(); k++) {
            assertThat(compared.get(k).getString("solver")).isEqualTo("elements");
            assertThat(number(compared.get(k), field))
                    .as("%s against %s", compared.get(k), simulated.get(k))
                    .isCloseTo(
                            number(simulated.get(k), field),
                            within(number(compared.get(k), "error") + number(simulated.get(k), "error")));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"interest: 4%", "volatility: 2", "dividends: {barrier: 15}", ALL_THREE})
    void theSimulatorAgreesOnRuin(String dynamics) throws IOException {
        assertSimulatorAgrees("ruin", company(dynamics), "--capital 1,12 --horizon 5", "probability");
    }

    @Test
    void theSimulatorAgreesOnDividendsAndOnWhatRuinIsLike() throws IOException {
        assertSimulatorAgrees("dividends", company(ALL_THREE), "--capital 20 --discount 0.3", "value");
        assertSimulatorAgrees("at-ruin", company(ALL_THREE), "--capital 3 --horizon 5 --quantiles 0.9", "value");
    }

    @Test
    void theBarrierThatABoardAsksForJustMeetsItsTarget() throws IOException {
        String question = "--capital 25 --discount 0.1 --best --horizon 10 --format json";
        JsonObject free = run("dividends", company(ALL_THREE), question).rows().get(0);
        JsonObject safe = run("dividends", company(ALL_THREE), question + " --target 0.05")
                .rows()
                .get(0);
        assertThat(number(free, "ruin")).isGreaterThan(0.05);
        assertThat(number(safe, "barrier")).isGreaterThan(number(free, "barrier"));
        assertThat(number(safe, "value")).isLessThan(number(free, "value"));
        JsonObject ruin = run(
                        "ruin",
                        company(ALL_THREE),
                        "--capital 25 --horizon 10 --format json --set dividends.barrier=" + number(safe, "barrier"))
                .rows()
                .get(0);
        assertThat(number(ruin, "probability")).isBetween(0.05 - 1e-5, 0.05);
    }

    @Test
    void interestCanSaveABusinessThatRunsAtALoss() throws IOException {
        Output answer =
                run("ruin", company("interest: 10%"), "--set lines.fire.loading=-0.3 --capital 100 --format json");
        assertThat(number(answer.rows().get(0), "probability")).isBetween(1e-6, 0.5);
        assertThat(answer.json().getJsonArray("notes").toString()).contains("not certain");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dividends.yaml | --capital 600 --discount 0.02 | above the interest
            dividends.yaml | --capital 600 --discount 0.08 --target 0.01 | --best and --horizon
            dividends.yaml | --capital 10 --discount 0.08 --best --horizon 10 --target 0.01 | even with no dividends
            dividends.yaml | --capital 600 --discount 0.08 --best --horizon inf --target 0.01 | finite --horizon
            heavy-tail.yaml | --capital 10 --discount 0.08 | no dividend barrier
            barges.yaml | --capital 10 --discount 0.08 --best | model: company
            """)
    void aQuestionWithoutMeaningIsRefusedWithItsRemedy(String model, String options, String remedy) {
        Output refused = run("dividends", example(model), options);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(remedy);
    }

    @Test
    void aSolverCompiledAgainstTheReleaseNeverSeesSuchAModel() throws Exception {
        Path deploy = Files.createDirectory(folder.resolve("deploy"));
        Files.copy(ReleaseIT.RELEASE.resolve("jars/de-vylder-solver.jar"), deploy.resolve("de-vylder.jar"));
        String plain = "model: company\nlines: {a: {claims: {law: exponential, rate: 1}, frequency: 1, premium: 2}}\n";
        String[] call = ("ruin - --capital 5 --solver de-vylder --format json --deploy " + deploy).split(" ");
        assertThat(Installation.launch(plain, call).rows()).hasSize(1);
        for (String dynamics : ALL_THREE.split("\n")) {
            assertThat(Installation.launch(plain + dynamics, call).status()).isEqualTo(3);
        }
    }
}
