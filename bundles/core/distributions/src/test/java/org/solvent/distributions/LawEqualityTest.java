package org.solvent.distributions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solvent.api.law.Law;
import org.solvent.api.law.Treaty;

class LawEqualityTest {
    private static final LawService LAWS = new LawService();
    private static final PhaseTypeService PHASE_TYPES = new PhaseTypeService();

    static Stream<DoubleFunction<Law>> families() {
        return Stream.of(
                x -> LAWS.gamma(1.5, 1, x),
                x -> LAWS.lognormal(0, x),
                x -> LAWS.weibull(x, 1),
                x -> LAWS.pareto(3, x),
                x -> LAWS.empirical(new double[] {5, x}),
                x -> LAWS.above(LAWS.lognormal(0, 1), x),
                x -> LAWS.paid(LAWS.lognormal(0, 1), Treaty.layer(x, 1), Treaty.Side.INSURER),
                x -> LAWS.spliced(PHASE_TYPES.erlang(2, 1), 3, 0.1, LAWS.pareto(2, x)),
                x -> PHASE_TYPES.mixedErlang(new double[] {0.5, 0.5}, new int[] {1, 4}, x),
                x -> PHASE_TYPES.of(new double[] {1, 0}, new double[][] {{-3, x}, {1, -2}}));
    }

    @ParameterizedTest
    @MethodSource("families")
    void lawsAreEqualWhenTheirParametersAre(DoubleFunction<Law> family) {
        assertThat(family.apply(1))
                .isEqualTo(family.apply(1))
                .hasSameHashCodeAs(family.apply(1))
                .isNotEqualTo(family.apply(2));
    }

    @Test
    void aDefinitionAloneDoesNotMakeTwoOutsideLawsEqual() {
        Map<String, Object> same = Map.of("law", "own");
        assertThat(LAWS.fromSurvival(same, x -> Math.exp(-x)))
                .isNotEqualTo(LAWS.fromSurvival(same, x -> Math.exp(-2 * x)));
    }
}
