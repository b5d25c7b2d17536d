package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.solvent.launcher.Installation.example;
import static org.solvent.launcher.Installation.number;
import static org.solvent.launcher.Installation.run;

import jakarta.json.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeavyTailIT {
    private static final String HEAVY = example("heavy-tail.yaml");

    private static JsonObject first(String command, String model, String options) {
        return run(command, model, options + " --format json").rows().get(0);
    }

    private static void assertAgree(JsonObject a, JsonObject b) {
        assertThat(number(a, "probability"))
                .isCloseTo(number(b, "probability"), within(number(a, "error") + number(b, "error")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"law\":\"gpd\",\"shape\":0.4,\"scale\":1}",
                "{\"law\":\"weibull\",\"shape\":0.7,\"scale\":1}",
                "{\"law\":\"lognormal\",\"meanlog\":-0.5,\"sdlog\":1.3}"
            })
    void anApproximationsErrorCoversTheExactValue(String law) {
        for (String horizon : List.of("5", "inf")) {
            String question = "--set claims=" + law + " --capital 30 --horizon " + horizon;
            Installation.Output output = run("ruin", HEAVY, question + " --approximate 1e-4 --format json");
            assertThat(output.err()).contains("replaced by a phase-type law");
            assertThat(output.rows().get(0).getString("solver")).isEqualTo("transform");
            assertThat(number(output.rows().get(0), "error")).isLessThan(2e-3);
            assertAgree(output.rows().get(0), first("ruin", HEAVY, question));
        }
    }

    @Test
    void anApproximationTakesAHeavyTailIntoTheOtherSolvers() {
        String pareto = "claims={\"law\":\"pareto\",\"shape\":3,\"scale\":2} --horizon 4 ";
        for (String model : List.of(
                "quota-share.yaml --event any --set " + pareto,
                "bailout.yaml --capital 3 --set subsidiary." + pareto)) {
            String[] parts = model.split(" ", 2);
            JsonObject exact = first("ruin", example(parts[0]), parts[1] + "--approximate 1e-4");
            assertThat(exact.getString("solver")).isIn("bivariate", "bailout");
            assertAgree(exact, first("ruin", example(parts[0]), parts[1] + "--solver simulation"));
        }
        assertThat(run("by-claim", HEAVY, "--capital 30").err()).contains("--approximate");
        assertThat(number(first("by-claim", HEAVY, "--capital 30 --claims 5 --approximate 1e-6"), "probability"))
                .isBetween(1e-3, 2e-3);
        assertThat(first("at-ruin", HEAVY, "--capital 30 --quantiles 0.5 --approximate 1e-4")
                        .getString("solver"))
                .isEqualTo("transform");
    }

    @Test
    void theConditionalEstimatorAgreesWithTheExactValueAndWithTheAsymptote() {
        assertAgree(
                first("ruin", HEAVY, "--capital 300 --solver simulation --relative-error 0.01"),
                first("ruin", HEAVY, "--capital 300"));
        JsonObject far = first("ruin", HEAVY, "--capital 1e6 --solver simulation --relative-error 0.01");
        assertThat(number(far, "probability")).isCloseTo(Math.pow(1 + 0.4e6, -1.5) / 0.32, withinPercentage(1.1));
    }

    @Test
    void aPartysOwnRuinUnderAnExcessOfLossNeedsNoSimulation() {
        String layer = example("excess-of-loss.yaml");
        for (String party : List.of("insurer", "reinsurer")) {
            JsonObject exact = first("ruin", layer, "--horizon 3 --event " + party);
            assertThat(exact.getString("solver")).isEqualTo("inversion");
            assertAgree(exact, first("ruin", layer, "--horizon 3 --solver simulation --event " + party));
        }
        JsonObject best = first("optimize", layer, "--event insurer --vary treaty.retention=0.2,1,8");
        assertThat(best.getString("solver")).isEqualTo("inversion");
    }

    @Test
    void describeGivesNoLundbergBound() {
        assertThat(run("describe", HEAVY, "").out()).contains("heavy-tailed").doesNotContain("bound is 0.5%");
    }
}
