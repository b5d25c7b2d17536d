package org.solvent.fitting.candidates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.solvent.api.fit.Observations;

class PosteriorTest {
    private static double mean(GridPosterior posterior, ToDoubleFunction<double[]> figure) {
        return IntStream.range(0, 100_000)
                .mapToDouble(k -> figure.applyAsDouble(posterior.draw((k + 0.5) / 100_000)))
                .average()
                .orElseThrow();
    }

    /** exp(x) is gamma with shape 3, and y is normal about 10 x² with a deviation of 0.01: a skewed, thin, bent ridge. */
    @Test
    void theGridFollowsABentRidge() {
        GridPosterior posterior = new GridPosterior(
                p -> 3 * p[0] - Math.exp(p[0]) - Math.pow((p[1] - 10 * p[0] * p[0]) / 0.01, 2) / 2, new double[] {-4, 0
                });
        assertThat(mean(posterior, p -> Math.exp(p[0]))).isCloseTo(3, withinPercentage(0.2));
        assertThat(mean(posterior, p -> Math.exp(2 * p[0]))).isCloseTo(12, withinPercentage(0.5));
        assertThat(mean(posterior, p -> Math.pow(p[1] - 10 * p[0] * p[0], 2))).isCloseTo(1e-4, withinPercentage(1));
    }

    /** At 2, one of the three at risk ends. At 5, two of four do, since the claim from 4 up has joined and the 3 has left. */
    @Test
    void theProductLimitEstimateTakesThresholdsCensoringAndWeights() {
        KaplanMeier estimate = new KaplanMeier(
                Observations.of(2, 3, 5, 5, 9)
                        .withThresholds(0, 0, 0, 4, 4)
                        .withCensoring(false, true, false, false, false)
                        .withWeights(1, 1, 1, 1, 2),
                0);
        assertThat(DoubleStream.of(1, 2, 4, 5, 9).map(estimate::survival).toArray())
                .containsExactly(new double[] {1, 2.0 / 3, 2.0 / 3, 1.0 / 3, 0}, within(1e-15));
    }

    /** Under the Bayesian bootstrap a mean has the variance of the claims over n + 1. */
    @Test
    void theBodysDrawsHaveTheBootstrapsVariance() {
        SplittableRandom random = new SplittableRandom(2);
        double[] amounts =
                DoubleStream.generate(random::nextExponential).limit(400).toArray();
        LifeTable table = new LifeTable(Observations.of(amounts), 0);
        double splice = table.splicePoints()[2];
        double[] capped = Arrays.stream(amounts).map(x -> Math.min(x, splice)).toArray();
        double[] means = DoubleStream.generate(
                        () -> table.spliced(splice, x -> Math.exp(-x), random).limitedMean(splice))
                .limit(5000)
                .toArray();
        assertThat(StatUtils.mean(means)).isCloseTo(StatUtils.mean(capped), withinPercentage(0.3));
        assertThat(StatUtils.variance(means))
                .isCloseTo(StatUtils.populationVariance(capped) / 401, withinPercentage(7));
    }

    @Test
    void theTrueLawGainsNoEvidenceByCoveringMoreBands() {
        SplittableRandom random = new SplittableRandom(6);
        double evidence = DoubleStream.generate(() -> {
                    double[] amounts = DoubleStream.generate(() -> Math.min(5, 1 + random.nextExponential()))
                            .limit(1000)
                            .toArray();
                    boolean[] censored = new boolean[amounts.length];
                    IntStream.range(0, amounts.length).forEach(k -> censored[k] = amounts[k] == 5);
                    Observations claims = Observations.of(amounts)
                            .withCensoring(censored)
                            .withThresholds(
                                    DoubleStream.generate(() -> 1).limit(1000).toArray());
                    LifeTable table = new LifeTable(claims, 1);
                    return table.misfit(0, x -> Math.exp(-x), 0).logEvidence()
                            - table.misfit(table.splicePoints()[3], x -> Math.exp(-x), 0)
                                    .logEvidence();
                })
                .limit(100)
                .average()
                .orElseThrow();
        assertThat(evidence).isCloseTo(0, within(0.6));
    }
}
