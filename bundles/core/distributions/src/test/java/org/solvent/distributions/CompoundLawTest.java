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
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseType;

class CompoundLawTest {
    private static final PhaseType UNIT = new PhaseTypeService().exponential(1);
    /** What the references' own rounding may add. */
    private static final double ROUNDING = 1e-11;

    private static void assertHolds(Law law, double x, double exact, double largestError) {
        assertThat(law.survival(x)).as("at %s", x).isCloseTo(exact, within(law.survivalError(x) + ROUNDING * exact));
        assertThat(law.survivalError(x)).as("at %s", x).isLessThan(largestError);
    }

    /** A negative binomial sum of exponentials is a binomial sum of longer ones. */
    @ParameterizedTest
    @CsvSource({"50, 100000", "1, 1000000", "2, 0.3", "400, 20000"})
    void negativeBinomialSumsOfExponentialsMatchTheirClosedForm(int size, double mean) {
        Law law = new CompoundLaw(new Count(mean, 1.0 / size, Map.of()), UNIT);
        BinomialDistribution counts = new BinomialDistribution(size, mean / (mean + size));
        for (double share : new double[] {1e-4, 0.6, 0.95, 1.14, 1.5, 9}) {
            double x = share * mean;
            double exact = IntStream.rangeClosed(1, size)
                    .mapToDouble(n -> counts.probability(n) * Gamma.regularizedGammaQ(n, x / (1 + mean / size)))
                    .sum();
            assertHolds(law, x, exact, 1e-9);
        }
    }

    /** P(N + gap × M > x), for independent Poisson counts of one mean. */
    private static double twoCounts(double mean, double gap, double x) {
        PoissonDistribution counts = new PoissonDistribution(mean);
        return IntStream.range(0, (int) (3 * mean) + 40)
                .mapToDouble(m -> counts.probability(m)
                        * (x < gap * m ? 1 : Gamma.regularizedGammaP(Math.floor(x - gap * m) + 1, mean)))
                .sum();
    }

    @Test
    void theFarTailOfClaimsOnALatticeIsKept() {
        Law law = new CompoundLaw(new Count(1000, 0, Map.of()), new EmpiricalLaw(1, 2));
        for (double x : new double[] {1300, 1500, 1700, 1850, 2000, 5000}) {
            assertHolds(law, x, twoCounts(500, 2, x), x < 1800 ? 1e-11 : 1e-12);
        }
        assertThat(law.survival(1850)).isCloseTo(7.5288e-12, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 40, 1000})
    void theErrorHoldsForAtomsThatLieOnNoLattice(double mean) {
        Law law = new CompoundLaw(new Count(mean, 0, Map.of()), new EmpiricalLaw(1, Math.PI));
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 40; trial++) {
            double x = law.mean() + random.nextDouble(-1, 3) * Math.sqrt(5 * mean);
            assertHolds(law, x, twoCounts(mean / 2, Math.PI, x), 0.2);
        }
    }

    /** Sums of Lévy's stable law, whose mean is infinite, keep its form. */
    @ParameterizedTest
    @ValueSource(doubles = {2, 3000})
    void sumsOfHeavyTailedClaimsMatchTheStableLaw(double mean) {
        Law levy = new LawService().fromSurvival(Map.of(), x -> Erf.erf(1 / Math.sqrt(x)));
        Law law = new CompoundLaw(new Count(mean, 0, Map.of()), levy);
        PoissonDistribution counts = new PoissonDistribution(mean);
        for (double share : new double[] {0.2, 3, 1e4}) {
            double x = share * mean * mean;
            double exact = IntStream.range(1, (int) (2 * mean) + 40)
                    .mapToDouble(n -> counts.probability(n) * Erf.erf(n / Math.sqrt(x)))
                    .sum();
            assertHolds(law, x, exact, 1e-8);
        }
    }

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
            assertHolds(law, x, exact, 1e-9);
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
