package org.solvent.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.fit.Fit;
import org.solvent.api.fit.Fitter;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.TrendModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.distributions.LawService;
import org.solvent.distributions.PhaseTypeService;
import org.solvent.fitting.quality.Distances;
import org.solvent.fitting.quality.FitQuality;
import org.solvent.fitting.quality.PValues;
import org.solvent.fitting.quality.Trend;
import org.solvent.numerics.Vectors;

class FittersTest {
    private static final Laws LAWS = new LawService();
    private static final PhaseTypes CHAINS = new PhaseTypeService();
    private static final Map<String, Fitter> FITTERS = BuiltInFitters.byName(LAWS, CHAINS);

    static Stream<Arguments> truths() {
        return Stream.of(
                Arguments.of("exponential", CHAINS.exponential(0.4)),
                Arguments.of("gamma", LAWS.gamma(2.5, 1, 0)),
                Arguments.of("lognormal", LAWS.lognormal(0.6, 0.9)),
                Arguments.of("weibull", LAWS.weibull(1.4, 3)),
                Arguments.of("pareto", LAWS.pareto(2.5, 4)),
                Arguments.of("gpd", LAWS.generalisedPareto(0.3, 2)),
                Arguments.of("translated-gamma", LAWS.gamma(3, 1.5, 0.2)),
                Arguments.of("erlang", CHAINS.erlang(4, 1.5)),
                Arguments.of(
                        "hyperexponential", CHAINS.hyperexponential(new double[] {0.7, 0.3}, new double[] {1, 0.15})),
                Arguments.of("mixed-erlang", CHAINS.mixedErlang(new double[] {0.7, 0.3}, new int[] {3, 12}, 0.5)),
                Arguments.of(
                        "hyper-erlang",
                        CHAINS.hyperErlang(new double[] {0.6, 0.4}, new int[] {9, 2}, new double[] {5, 0.4})),
                Arguments.of("coxian", CHAINS.convolution(CHAINS.exponential(0.4), CHAINS.exponential(1.5))));
    }

    /** Claims above deductibles of 0.3 or 1, censored at 9. */
    private static Observations incomplete(Law law, int count, double unit) {
        SplittableRandom random = new SplittableRandom(21);
        double[] thresholds =
                IntStream.range(0, count).mapToDouble(k -> k % 2 == 0 ? 0.3 : 1).toArray();
        List<DoubleSupplier> samplers =
                List.of(LAWS.above(law, 0.3).sampler(random), LAWS.above(law, 1).sampler(random));
        double[] amounts = IntStream.range(0, count)
                .mapToDouble(k -> Math.min(9, samplers.get(k % 2).getAsDouble()))
                .toArray();
        boolean[] censored = new boolean[count];
        IntStream.range(0, count).forEach(k -> censored[k] = amounts[k] == 9);
        return Observations.of(Vectors.scaled(amounts, unit))
                .withThresholds(Vectors.scaled(thresholds, unit))
                .withCensoring(censored);
    }

    private static Fit fit(String family, Observations data) {
        return FITTERS.get(family).fit(data, Options.NONE, Control.NONE);
    }

    @ParameterizedTest
    @MethodSource("truths")
    void recoversAKnownLawFromTruncatedAndCensoredClaims(String family, Law truth) {
        Observations data = incomplete(truth, 8_000, 1);
        Fit fit = fit(family, data);
        FitQuality quality = FitQuality.of(fit, data);
        assertThat(quality.bic())
                .isLessThan(FitQuality.of(new Fit(truth, fit.parameters(), List.of()), data)
                                .bic()
                        + 10);
        assertThat(quality.distances().andersonDarling()).isLessThan(FitQuality.SURELY_REJECTED);
        for (double x : new double[] {1, 3, 8}) {
            assertThat(fit.law().survival(x) / fit.law().survival(0.3))
                    .isCloseTo(truth.survival(x) / truth.survival(0.3), within(0.025));
        }
        if (fit.law().phaseType().isEmpty() && !family.startsWith("translated")) {
            truth.definition().forEach((name, value) -> {
                if (value instanceof Double known) {
                    assertThat((Double) fit.law().definition().get(name))
                            .as(name)
                            .isCloseTo(known, withinPercentage(20));
                }
            });
        }
    }

    @ParameterizedTest
    @MethodSource("truths")
    void moneyUnitsAndWeightedRowsChangeNothing(String family, Law truth) {
        Observations data = incomplete(truth, 300, 1);
        int[] repeated = IntStream.range(0, 300)
                .flatMap(row -> IntStream.generate(() -> row).limit(1 + row % 3))
                .toArray();
        double[] weights =
                IntStream.range(0, 300).mapToDouble(row -> 1 + row % 3).toArray();
        Fit plain = fit(family, data.select(repeated));
        Observations weighted = incomplete(truth, 300, 1e6).withWeights(weights);
        Fit other = fit(family, weighted);
        assertThat(other.parameters()).isEqualTo(plain.parameters());
        assertThat(other.law().survival(4e6) / other.law().survival(1e6))
                .isCloseTo(plain.law().survival(4) / plain.law().survival(1), within(1e-4));
        assertThat(Distances.of(other.law(), weighted).andersonDarling())
                .isCloseTo(Distances.of(plain.law(), data.select(repeated)).andersonDarling(), within(1e-2));
    }

    @Test
    void aCoxianFitGrowsAChainThatNoClaimEntersLate() {
        Law truth = CHAINS.erlang(7, 2);
        Observations data = Observations.of(DoubleStream.generate(truth.sampler(new SplittableRandom(5)))
                .limit(4_000)
                .toArray());
        Fit fit = FITTERS.get("coxian").fit(data, Options.NONE.with(Fitter.MAX_PHASES, 8), Control.NONE);
        assertThat(fit.parameters()).isEqualTo(13);
        assertThat(FitQuality.of(fit, data).logLikelihood())
                .isGreaterThan(FitQuality.of(new Fit(truth, 2, List.of()), data).logLikelihood() - 0.1);
    }

    @Test
    void tiesAtTheThresholdDoNotSendAnyLikelihoodToInfinity() {
        double[] amounts = DoubleStream.generate(LAWS.pareto(2, 2).sampler(new SplittableRandom(2)))
                .limit(300)
                .map(x -> 1 + Math.floor(4 * x) / 4)
                .toArray();
        Observations data = Observations.of(amounts)
                .withThresholds(Arrays.stream(amounts).map(x -> 1).toArray());
        FITTERS.keySet().forEach(family -> {
            FitQuality quality = FitQuality.of(fit(family, data), data);
            assertThat(quality.logLikelihood()).as(family).isBetween(-3000.0, 0.0);
            assertThat(quality.distances().andersonDarling()).as(family).isFinite();
        });
    }

    @Test
    void distancesMatchTheirTextbookSums() {
        Law law = CHAINS.exponential(1);
        double[] x = {0.1, 0.4, 0.4, 1.3, 2.9};
        double squares = 1.0 / 60;
        double weighted = -5;
        for (int i = 0; i < 5; i++) {
            squares += Math.pow(law.cdf(x[i]) - (i + 0.5) / 5, 2);
            weighted -= (2 * i + 1) / 5.0 * (Math.log(law.cdf(x[i])) - x[4 - i]);
        }
        Distances found = Distances.of(law, Observations.of(x));
        assertThat(found.ks()).isCloseTo(0.6 - law.cdf(0.4), within(1e-14));
        assertThat(found.kuiper()).isCloseTo(0.6 - law.cdf(0.4) + law.cdf(2.9) - 0.8, within(1e-14));
        assertThat(found.cramerVonMises()).isCloseTo(squares, within(1e-14));
        assertThat(found.andersonDarling()).isCloseTo(weighted, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(strings = {"weibull", "hyperexponential"})
    void minimumDistanceLiesNearerThanMaximumLikelihood(String family) {
        Observations data =
                Observations.of(DoubleStream.generate(LAWS.lognormal(0, 1.5).sampler(new SplittableRandom(3)))
                        .limit(300)
                        .toArray());
        Law nearest = FITTERS.get(family)
                .fit(data, Options.NONE.with(Fitter.METHOD, Fitter.MINIMUM_DISTANCE), Control.NONE)
                .law();
        assertThat(Distances.of(nearest, data).andersonDarling())
                .isLessThan(Distances.of(fit(family, data).law(), data).andersonDarling() - 0.01);
    }

    /** Stephens's table for a fitted exponential law has 1.06 at 10%, and 1.32 at 5%. */
    @Test
    void pValuesAllowForTheRefit() {
        for (int seed = 0; seed < 40; seed++) {
            Observations data =
                    Observations.of(DoubleStream.generate(LAWS.gamma(1.2, 1, 0).sampler(new SplittableRandom(seed)))
                            .limit(100)
                            .toArray());
            Function<Observations, Law> refit = own -> CHAINS.exponential(1 / own.mean());
            double distance = Distances.of(refit.apply(data), data).andersonDarling();
            double p = PValues.of(refit, refit.apply(data), data, LAWS, 499, 1, Control.NONE)
                    .andersonDarling();
            assertThat(p).isBetween(distance < 1.06 ? 0.07 : 0, distance > 1.32 ? 0.08 : 1);
        }
    }

    private static Trend record(DoubleUnaryOperator intensity) {
        SplittableRandom random = new SplittableRandom(4);
        double[] times = random.doubles(12_000, 0, 10)
                .filter(time -> 1200 * random.nextDouble() < intensity.applyAsDouble(time))
                .toArray();
        return new Trend(times, Arrays.stream(times).map(time -> 1).toArray(), 10, false);
    }

    @Test
    void aTrendIsFoundOnlyWhereThereIsOneAndNeverTurnsNegative() {
        Trend flat = record(time -> 300);
        assertThat(flat.best(true, true, 5)).isEqualTo(flat.constant());
        assertThat(flat.overdispersion(flat.constant())).isEmpty();
        assertThat(record(time -> 50 * Math.exp(0.25 * time))
                        .best(true, true, 5)
                        .growth())
                .isCloseTo(0.25, within(0.03));
        Trend falling = record(time -> 600 - 55 * time);
        TrendModel.Intensity found = falling.best(true, false, 5);
        assertThat(found.at(-5)).isCloseTo(325, withinPercentage(12));
        assertThat(IntStream.rangeClosed(-100, 80)
                        .mapToDouble(k -> found.at(k / 10.0))
                        .min()
                        .orElseThrow())
                .isGreaterThan(-1e-9);
        assertThat(falling.overdispersion(falling.constant())).isPresent();
    }
}
