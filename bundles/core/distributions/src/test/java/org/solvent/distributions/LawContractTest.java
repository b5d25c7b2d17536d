package org.solvent.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseType;
import org.solvent.api.law.PhaseTypes;

/** Every law's functions must agree with each other, by identities that none of them uses. */
class LawContractTest {
    private static final PhaseTypes CHAINS = new PhaseTypeService();
    private static final Laws LAWS = new LawService();

    static Stream<Law> laws() {
        PhaseType cyclic =
                CHAINS.of(new double[] {0.5, 0.3, 0.2}, new double[][] {{-3, 2, 0}, {0.5, -2, 1}, {0.4, 0, -0.6}});
        PhaseType mixed = CHAINS.mixedErlang(new double[] {0.6, 0.3, 0.1}, new int[] {1, 4, 20}, 0.5);
        return Stream.of(
                CHAINS.exponential(2),
                cyclic,
                mixed,
                CHAINS.hyperErlang(new double[] {0.5, 0.5}, new int[] {2, 7}, new double[] {1, 3}),
                CHAINS.minimum(cyclic, mixed),
                CHAINS.maximum(cyclic, CHAINS.erlang(3, 2)),
                CHAINS.convolution(cyclic, CHAINS.erlang(2, 5)),
                new GammaLaw(2.5, 2, 0),
                new GammaLaw(3.5, 2, 0.75),
                new LognormalLaw(0.2, 0.7),
                new WeibullLaw(2, 2),
                ParetoLaw.pareto(7.5, 4),
                ParetoLaw.generalised(-0.25, 2),
                LAWS.above(new LognormalLaw(0, 1), 15),
                LAWS.above(new WeibullLaw(2, 2), 1),
                LAWS.above(mixed, 3),
                LAWS.fromSurvival(Map.of("law", "burr"), x -> Math.pow(1 + x * x, -4)));
    }

    private static double integral(Law law, DoubleUnaryOperator function, double to) {
        double sum = 0;
        double from = law.quantile(0);
        for (double p : new double[] {0.01, 0.2, 0.5, 0.9, 0.99, 0.9999, 1 - 1e-7, 1 - 1e-10, 1 - 1e-15}) {
            double end = Math.min(to, law.quantile(p));
            if (end > from) {
                sum += new IterativeLegendreGaussIntegrator(8, 1e-9, 1e-12)
                        .integrate(100_000, x -> function.applyAsDouble(x) * law.density(x), from, end);
            }
            from = end;
        }
        return sum;
    }

    @ParameterizedTest
    @MethodSource("laws")
    void quantileInvertsBothTails(Law law) {
        for (double p : new double[] {1e-5, 0.3, 0.5, 0.995, 1 - 1e-9}) {
            double x = law.quantile(p);
            assertThat(law.cdf(x)).isCloseTo(p, withinPercentage(1e-6));
            assertThat(law.survival(x)).isCloseTo(1 - p, withinPercentage(1e-6));
            assertThat(law.logDensity(x)).isCloseTo(Math.log(law.density(x)), within(1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("laws")
    void expectationsAreIntegralsOfTheDensity(Law law) {
        double all = Double.POSITIVE_INFINITY;
        double limit = law.quantile(0.8);
        assertThat(integral(law, x -> 1, limit)).isCloseTo(0.8, within(1e-7));
        assertThat(law.mean()).isCloseTo(integral(law, x -> x, all), withinPercentage(1e-5));
        assertThat(law.moment(2)).isCloseTo(integral(law, x -> x * x, all), withinPercentage(1e-5));
        assertThat(law.laplace(0.3)).isCloseTo(integral(law, x -> Math.exp(-0.3 * x), all), within(1e-7));
        assertThat(law.limitedMean(limit))
                .isCloseTo(integral(law, x -> x, limit) + 0.2 * limit, withinPercentage(1e-5));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void samplesFollowTheLaw(Law law) {
        int count = 20_000;
        double[] draws = DoubleStream.generate(law.sampler(new SplittableRandom(7)))
                .limit(count)
                .toArray();
        for (double p : new double[] {0.02, 0.25, 0.5, 0.75, 0.98}) {
            double x = law.quantile(p);
            double share =
                    (double) Arrays.stream(draws).filter(draw -> draw <= x).count() / count;
            assertThat(share).isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / count)));
        }
    }

    @Test
    void heavyTailsHaveInfiniteMomentsAndNoGeneratingFunction() {
        Law numeric = LAWS.fromSurvival(Map.of(), x -> Math.pow(1 + x, -2.1));
        assertThat(numeric.moment(2)).isCloseTo(ParetoLaw.pareto(2.1, 1).moment(2), withinPercentage(1e-6));
        assertThat(numeric.moment(3)).isInfinite();
        assertThat(ParetoLaw.pareto(0.9, 1).mean()).isInfinite();
        assertThat(LAWS.above(ParetoLaw.pareto(3, 1), 2).mean()).isCloseTo(3.5, within(1e-11));
        assertThat(new LognormalLaw(0, 1).laplace(-1e-3)).isInfinite();
    }

    @Test
    void observedAmountsKeepTheirAtoms() {
        Law law = LAWS.empirical(new double[] {5, 1, 2, 2});
        assertThat(law.cdf(2)).isEqualTo(0.75);
        assertThat(law.survival(2)).isEqualTo(0.25);
        assertThat(law.quantile(0.75)).isEqualTo(2);
        assertThat(law.limitedMean(3)).isEqualTo(2);
        assertThat(LAWS.above(law, 1).mean()).isEqualTo(3);
        assertThat(DoubleStream.generate(law.sampler(new SplittableRandom(1)))
                        .limit(40_000)
                        .average()
                        .orElseThrow())
                .isCloseTo(2.5, within(0.03));
    }
}
