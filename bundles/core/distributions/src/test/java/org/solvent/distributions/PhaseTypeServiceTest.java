package org.solvent.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.BadInputException;
import org.solvent.api.law.PhaseType;
import org.solvent.api.law.PhaseTypes;
import org.solvent.numerics.Vectors;

class PhaseTypeServiceTest {
    private final PhaseTypes chains = new PhaseTypeService();

    private PhaseType randomLaw(SplittableRandom random) {
        int order = random.nextInt(1, 5);
        if (random.nextBoolean()) {
            return chains.mixedErlang(new double[] {0.3, 0.7}, new int[] {order, random.nextInt(1, 9)}, 0.5);
        }
        double[][] generator = new double[order][order];
        for (int i = 0; i < order; i++) {
            generator[i] = random.doubles(order).toArray();
            generator[i][i] = -Arrays.stream(generator[i]).sum();
        }
        return chains.of(Vectors.normalised(random.doubles(order).toArray()), generator);
    }

    @Test
    void operationsObeyTheirDefinitionsOnRandomLaws() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 100; trial++) {
            PhaseType a = randomLaw(random);
            PhaseType b = randomLaw(random);
            double x = random.nextDouble(0.1, 8);
            assertClose(chains.minimum(a, b).survival(x), a.survival(x) * b.survival(x));
            assertClose(chains.maximum(a, b).cdf(x), a.cdf(x) * b.cdf(x));
            assertClose(chains.convolution(a, b).laplace(x), a.laplace(x) * b.laplace(x));
            assertClose(
                    chains.mixture(new double[] {0.25, 0.75}, List.of(a, b)).density(x),
                    0.25 * a.density(x) + 0.75 * b.density(x));
            assertClose(chains.scaled(a, 1e6).survival(1e6 * x), a.survival(x));
            assertClose(chains.excess(a, 2).survival(x), a.survival(2 + x) / a.survival(2));
            assertClose(chains.equilibrium(a).density(x), a.survival(x) / a.mean());
        }
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.003, 0.1, 0.25, 0.3, 0.999, 1, 1.001, 9, 1e9})
    void matchesTwoMoments(double scv) {
        PhaseType law = chains.matching(3, 9 * scv);
        assertClose(law.mean(), 3);
        assertClose(law.moment(2), 9 * (1 + scv));
    }

    @Test
    void keepsStructure() {
        PhaseType mixed = chains.mixedErlang(new double[] {0.5, 0.3, 0.2}, new int[] {1, 40, 75}, 2);
        assertThat(mixed.order()).isEqualTo(75);
        assertThat(mixed.moves()).hasSize(74);
        assertThat(chains.convolution(mixed, mixed).order()).isEqualTo(150);
        assertThat(chains.mixture(new double[] {0.5, 0.5}, List.of(mixed, chains.erlang(9, 0.5)))
                        .order())
                .isEqualTo(75);
        assertThat(chains.equilibrium(mixed).definition()).containsEntry("law", "mixed-erlang");
        assertThat(chains.matching(1, 9).moves()).isEmpty();
    }

    @Test
    void keepsRelativeAccuracyInStiffTails() {
        PhaseType stiff = chains.of(new double[] {0.5, 0.5}, new double[][] {{-1e5, 0}, {0, -1e-4}});
        assertClose(stiff.survival(1e6), 0.5 * Math.exp(-100));
        assertClose(stiff.cdf(1e-14), 0.5 * (-Math.expm1(-1e-9) + 1e-18));
        assertThat(stiff.laplace(-2e-4)).isInfinite();
    }

    @Test
    void refusesWhatIsNoLaw() {
        double[] start = {1, 0};
        assertThatThrownBy(() -> chains.of(start, new double[][] {{-1, 2}, {0, -1}}))
                .hasMessageContaining("row 1 of the generator sums to 1");
        assertThatThrownBy(() -> chains.of(start, new double[][] {{-1, -1}, {0, -1}}))
                .hasMessageContaining("off the diagonal");
        assertThatThrownBy(() -> chains.of(start, new double[][] {{-1, 1}, {1, -1}}))
                .hasMessageContaining("never leaves");
        assertThatThrownBy(() -> chains.of(start, new double[][] {{-1}})).hasMessageContaining("2 by 2");
        assertThatThrownBy(() -> chains.hyperexponential(new double[] {0.5, 0.4}, new double[] {1, 2}))
                .hasMessageContaining("sum to 0.9");
        assertThatThrownBy(() -> chains.exponential(Double.NaN)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> chains.erlang(1_000_000, 1)).hasMessageContaining("limit");
    }
}
