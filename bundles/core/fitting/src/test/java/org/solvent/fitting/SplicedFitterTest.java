package org.solvent.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.solvent.api.analysis.FitRequest;
import org.solvent.api.fit.Fit;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.distributions.LawService;
import org.solvent.distributions.PhaseTypeService;
import org.solvent.fitting.quality.FitQuality;

class SplicedFitterTest {
    private static final Laws LAWS = new LawService();
    private static final PhaseTypes CHAINS = new PhaseTypeService();
    private static final Law TRUTH = LAWS.spliced(
            CHAINS.mixedErlang(new double[] {0.7, 0.3}, new int[] {2, 9}, 0.8),
            10,
            0.1,
            LAWS.generalisedPareto(0.4, 9));
    private static final Options AT_TEN = Options.NONE.with(FitRequest.SPLICE, 10);

    private static double[] draws(Law law, int count) {
        return DoubleStream.generate(law.sampler(new SplittableRandom(4)))
                .limit(count)
                .toArray();
    }

    private static Fit fit(Observations claims, Options options) {
        return new SplicedFitter(LAWS, CHAINS).fit(claims, options, Control.NONE);
    }

    private static double tailShape(Fit fit) {
        return (Double) ((Map<?, ?>) fit.law().definition().get("tail")).get("shape");
    }

    @Test
    void theLawAgreesWithIntegratingItsSurvivalFunctionAndWithItsDraws() {
        Law integrated = LAWS.fromSurvival(Map.of(), TRUTH::survival);
        assertThat(TRUTH.mean()).isCloseTo(integrated.mean(), withinPercentage(1e-6));
        double[] drawn = draws(TRUTH, 100_000);
        for (double x : new double[] {0.5, 6, 10.5, 40}) {
            assertThat(TRUTH.limitedMean(x)).isCloseTo(integrated.limitedMean(x), withinPercentage(1e-6));
            assertThat(TRUTH.density(x))
                    .isCloseTo((TRUTH.cdf(x + 1e-5) - TRUTH.cdf(x - 1e-5)) / 2e-5, withinPercentage(1e-4));
            assertThat(TRUTH.quantile(TRUTH.cdf(x))).isCloseTo(x, withinPercentage(1e-8));
            assertThat(Arrays.stream(drawn).filter(amount -> amount > x).count() / 1e5)
                    .isCloseTo(TRUTH.survival(x), within(0.005));
        }
        assertThat(TRUTH.moment(3)).isInfinite();
    }

    /** For complete claims the likeliest tail weight is their share, and the likeliest Pareto shape is Hill's. */
    @Test
    void aParetoTailIsHillsEstimate() {
        double[] amounts = draws(TRUTH, 2000);
        double[] logs = Arrays.stream(amounts)
                .filter(x -> x > 10)
                .map(x -> Math.log(x / 10))
                .toArray();
        Fit fit = fit(Observations.of(amounts), AT_TEN.with(FitRequest.TAIL, "pareto"));
        assertThat(fit.law().survival(10)).isCloseTo(logs.length / 2000.0, withinPercentage(0.1));
        assertThat(tailShape(fit)).isCloseTo(logs.length / Arrays.stream(logs).sum(), withinPercentage(0.01));
    }

    @Test
    void recoversAKnownLawFromTruncatedAndCensoredClaims() {
        double[] drawn = draws(TRUTH, 6000);
        // Deductibles of 0.5, 2 and 15, the last above the splice; limits of 8 and 80, the first below it.
        int[] rows = IntStream.range(0, drawn.length)
                .filter(k -> drawn[k] > new double[] {0.5, 2, 15}[k % 3])
                .toArray();
        double[] limits =
                Arrays.stream(rows).mapToDouble(k -> k % 6 == 0 ? 8 : 80).toArray();
        boolean[] censored = new boolean[rows.length];
        IntStream.range(0, rows.length).forEach(k -> censored[k] = drawn[rows[k]] > limits[k]);
        Observations claims = Observations.of(IntStream.range(0, rows.length)
                        .mapToDouble(k -> Math.min(drawn[rows[k]], limits[k]))
                        .toArray())
                .withThresholds(Arrays.stream(rows)
                        .mapToDouble(k -> new double[] {0.5, 2, 15}[k % 3])
                        .toArray())
                .withCensoring(censored);
        Fit given = fit(claims, AT_TEN);
        assertThat(given.parameters()).isEqualTo(7);
        assertThat(tailShape(given)).isCloseTo(0.4, within(0.15));
        assertThat(FitQuality.bic(given, claims)).isLessThan(FitQuality.bic(new Fit(TRUTH, 7, List.of()), claims));
        Fit chosen = fit(claims, Options.NONE);
        assertThat((Double) chosen.law().definition().get("splice")).isCloseTo(10, withinPercentage(10));
        assertThat(FitQuality.bic(chosen, claims)).isLessThan(FitQuality.bic(new Fit(TRUTH, 8, List.of()), claims));
    }

    /** The quantile is the 200-year claim of a book of 2,000 claims a year. A splice near the median overstates it. */
    @Test
    void aLargeBooksTailIsShapedByItsLargeClaims() {
        for (Law truth : List.of(LAWS.lognormal(8, 1.7), LAWS.weibull(0.5, 1000))) {
            Law fitted =
                    fit(Observations.of(draws(truth, 20_000)), Options.NONE).law();
            assertThat(fitted.mean()).isCloseTo(truth.mean(), withinPercentage(10));
            assertThat(fitted.quantile(1 - 2.5e-6) / truth.quantile(1 - 2.5e-6)).isBetween(1 / 3.0, 3.0);
        }
    }

    @Test
    void aSplicePointOutsideTheClaimsIsRefused() {
        Observations claims = Observations.of(11, 12, 15, 30);
        assertThatThrownBy(() -> fit(claims, AT_TEN)).hasMessageContaining("give a higher --splice");
        assertThatThrownBy(() -> fit(claims, Options.NONE.with(FitRequest.SPLICE, 30)))
                .hasMessageContaining("give a lower --splice");
        assertThatThrownBy(() -> fit(claims, Options.NONE)).hasMessageContaining("too few");
    }
}
