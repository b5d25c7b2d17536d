package org.solvent.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseType;

class CompoundLawTest {
    private static final PhaseType UNIT = new PhaseTypeService().exponential(1);

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 1, 30, 10_000})
    void poissonSumsOfExponentialsMatchTheGammaSeries(double mean) {
        Law law = new CompoundLaw(new Count(mean, 0, Map.of()), UNIT);
        PoissonDistribution counts = new PoissonDistribution(mean);
        for (double deviations : new double[] {-0.1, 0.5, 3}) {
            double x = mean + deviations * Math.sqrt(2 * mean);
            double exact = IntStream.range((int) Math.max(1, mean - 900), (int) mean + 900)
                    .mapToDouble(n -> counts.probability(n) * Gamma.regularizedGammaQ(n, x))
                    .sum();
            assertThat(law.survival(x)).isCloseTo(exact, within(1e-7));
        }
        assertThat(law.moment(2) - mean * mean).isCloseTo(2 * mean, withinPercentage(1e-8));
    }

    @Test
    void aGeometricSumOfExponentialsIsExponential() {
        Law law = new CompoundLaw(new Count(3, 1, Map.of()), UNIT);
        assertThat(law.cdf(0)).isCloseTo(0.25, within(1e-14));
        assertThat(law.survival(6)).isCloseTo(0.75 * Math.exp(-1.5), within(1e-8));
        assertThat(law.limitedMean(6)).isCloseTo(-3 * Math.expm1(-1.5), within(1e-7));
        assertThat(DoubleStream.generate(law.sampler(new SplittableRandom(1)))
                        .limit(40_000)
                        .average()
                        .orElseThrow())
                .isCloseTo(3, within(0.08));
    }

    @Test
    void claimsOnALatticeGiveTheExactSteps() {
        Law law = new CompoundLaw(new Count(6, -1.0 / 20, Map.of()), new EmpiricalLaw(0.1));
        BinomialDistribution counts = new BinomialDistribution(20, 0.3);
        assertThat(law.cdf(0.7)).isCloseTo(counts.cumulativeProbability(7), within(1e-11));
        assertThat(law.cdf(0.6999)).isCloseTo(counts.cumulativeProbability(6), within(1e-11));
        assertThat(DoubleStream.generate(law.sampler(new SplittableRandom(1)))
                        .limit(40_000)
                        .average()
                        .orElseThrow())
                .isCloseTo(0.6, within(0.004));
    }
}
