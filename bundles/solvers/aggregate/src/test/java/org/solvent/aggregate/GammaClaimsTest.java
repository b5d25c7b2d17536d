package org.solvent.aggregate;

import static org.solvent.aggregate.Companies.LAWS;
import static org.solvent.aggregate.Companies.company;
import static org.solvent.aggregate.Companies.line;
import static org.solvent.aggregate.Companies.single;
import static org.solvent.aggregate.Companies.stopLoss;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvent.api.loss.LossFigure;
import org.solvent.api.loss.LossRequest;
import org.solvent.api.solver.Options;

/** A sum of n gamma claims is gamma, so the year's law is a series over the number of claims. */
class GammaClaimsTest {
    /** Claims of a shape and of rate 1, with the chance of each number of them from the first on. */
    private record Series(double shape, int first, double[] chances) {
        static Series of(double shape, int first, int last, IntToDoubleFunction chance) {
            return new Series(
                    shape,
                    first,
                    IntStream.rangeClosed(first, last).mapToDouble(chance).toArray());
        }

        /** E[total^power; total > x], for a power of 0 or 1. */
        double above(double x, int power) {
            return IntStream.range(first, first + chances.length)
                    .mapToDouble(n -> chances[n - first]
                            * Math.pow(n * shape, power)
                            * Gamma.regularizedGammaQ(n * shape + power, x))
                    .sum();
        }

        double quantile(double level) {
            double most = 2 * shape * (first + chances.length) + 50;
            return new BrentSolver(1e-13, 1e-13, 0).solve(200, x -> above(x, 0) - (1 - level), 1e-9, most);
        }

        void check(Figures figures, String subject, double level) {
            double quantile = quantile(level);
            figures.assertHolds(subject, LossFigure.VAR, quantile);
            figures.assertHolds(subject, LossFigure.TVAR, above(quantile, 1) / (1 - level));
        }
    }

    private static Series poisson(double shape, double mean) {
        double reach = 9 * Math.sqrt(mean);
        return Series.of(
                shape,
                (int) Math.max(1, mean - reach),
                (int) (mean + reach + 30),
                new PoissonDistribution(mean)::probability);
    }

    private static double negativeBinomial(int n, double mean, double cv) {
        double size = 1 / (cv * cv);
        return Math.exp(Gamma.logGamma(n + size)
                - Gamma.logGamma(size)
                - Gamma.logGamma(n + 1)
                - size * Math.log1p(mean / size)
                + n * Math.log(mean / (mean + size)));
    }

    /** The last two have claims so alike that the total has a narrow peak for each number of them. */
    @ParameterizedTest
    @CsvSource({
        "1,0.02,0.995",
        "0.1,3,0.9",
        "2,30,0.5",
        "2,30,0.999999",
        "0.5,20000,0.995",
        "1e4,3,0.99",
        "1e6,400,0.995"
    })
    void poissonNumbers(double shape, double frequency, double level) {
        poisson(shape, frequency)
                .check(Figures.of(single(LAWS.gamma(shape, 1, 0), frequency, 0), level), "gross", level);
    }

    @ParameterizedTest
    @CsvSource({"40,0.3", "2,2.5"})
    void negativeBinomialNumbers(double frequency, double cv) {
        Series.of(1.5, 1, 600, n -> negativeBinomial(n, frequency, cv))
                .check(Figures.of(single(LAWS.gamma(1.5, 1, 0), frequency, cv), 0.995), "net", 0.995);
    }

    @Test
    void aLinesOwnFactorMultipliesTheSharedOne() {
        GammaDistribution shared = new GammaDistribution(25, 0.04);
        IntToDoubleFunction chance = n -> IntStream.range(1, 400)
                .mapToDouble(k -> shared.density(k / 100.0) / 100 * negativeBinomial(n, 30 * k / 100.0, 0.1))
                .sum();
        Figures figures = Figures.of(company(0.2, List.of(line("fire", LAWS.gamma(2, 1, 0), 30, 0.1))), 0.995);
        Series.of(2, 1, 250, chance).check(figures, "fire", 0.995);
    }

    @Test
    void linesWithOneLawShareTheTailByTheirNumbersOfClaims() {
        // Given n claims in all, the steady line has k of them with a chance in proportion to this.
        PoissonDistribution steady = new PoissonDistribution(12);
        IntToDoubleFunction[] byPower = new IntToDoubleFunction[2];
        for (int power : new int[] {0, 1}) {
            byPower[power] = n -> IntStream.rangeClosed(0, n)
                    .mapToDouble(k ->
                            Math.pow((double) k / n, power) * steady.probability(k) * negativeBinomial(n - k, 8, 0.5))
                    .sum();
        }
        Series all = Series.of(2, 1, 160, byPower[0]);
        Figures figures = Figures.of(
                company(
                        0,
                        List.of(
                                line("steady", LAWS.gamma(2, 1, 0), 12, 0),
                                line("uneven", LAWS.gamma(2, 1, 0), 8, 0.5))),
                0.99);
        double quantile = all.quantile(0.99);
        double share = Series.of(2, 1, 160, byPower[1]).above(quantile, 1) / 0.01;
        figures.assertHolds("steady", LossFigure.ALLOCATED_TVAR, share);
        figures.assertHolds("uneven", LossFigure.ALLOCATED_TVAR, all.above(quantile, 1) / 0.01 - share);
    }

    @Test
    void aStopLossPaysBetweenTwoPointsOfTheTotal() {
        Series gross = poisson(2, 30);
        Figures figures = Figures.of(
                single(LAWS.gamma(2, 1, 0), 30, 0, stopLoss("cover", 70, 25)),
                LossRequest.atLevels(0.99).withAmounts(75),
                Options.NONE);
        double mean = gross.above(70, 1) - 70 * gross.above(70, 0) - gross.above(95, 1) + 95 * gross.above(95, 0);
        figures.assertHolds("cover", LossFigure.PURE_PREMIUM, mean);
        figures.assertHolds("cover", LossFigure.HIT_PROBABILITY, gross.above(70, 0));
        figures.assertHolds("cover", LossFigure.EXHAUSTION_PROBABILITY, gross.above(95, 0));
        figures.assertHolds("cover", LossFigure.VAR, gross.quantile(0.99) - 70);
        figures.assertHolds("net", LossFigure.VAR, 70);
        figures.assertHolds("net", LossFigure.MEAN, 60 - mean);
        figures.assertHolds("net", LossFigure.EXCEEDANCE, gross.above(100, 0));
    }
}
