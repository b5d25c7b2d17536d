package org.solvent.fitting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.solvent.api.fit.Fit;
import org.solvent.api.fit.Fitter;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;

/**
 * Fits a family with a few parameters.
 *
 * @param family the law from unconstrained parameters, in a given money unit
 * @param start a first guess, from a sample in units of its mean
 */
record ParametricFitter(BiFunction<double[], Double, Law> family, Function<LikelihoodSample, double[]> start)
        implements Fitter {
    static Map<String, Fitter> all(Laws laws, PhaseTypes phaseTypes) {
        Map<String, Fitter> all = new LinkedHashMap<>();
        all.put(
                "exponential",
                new ParametricFitter(
                        (p, unit) -> phaseTypes.exponential(Math.exp(p[0]) / unit), sample -> new double[1]));
        all.put(
                "gamma",
                new ParametricFitter((p, unit) -> laws.gamma(Math.exp(p[0]), Math.exp(p[0] - p[1]) / unit, 0), sample ->
                        new double[] {0.1, 0}));
        all.put(
                "lognormal",
                new ParametricFitter((p, unit) -> laws.lognormal(p[0] + Math.log(unit), Math.exp(p[1])), sample ->
                        new double[] {-0.5, 0}));
        all.put(
                "weibull",
                new ParametricFitter((p, unit) -> laws.weibull(Math.exp(p[0]), Math.exp(p[1]) * unit), sample ->
                        new double[] {-0.7, -0.5}));
        all.put(
                "pareto",
                new ParametricFitter((p, unit) -> laws.pareto(Math.exp(p[0]), Math.exp(p[0] + p[1]) * unit), sample ->
                        new double[] {1, -0.4}));
        // Below a shape of -1 the likelihood has no maximum.
        all.put(
                "gpd",
                new ParametricFitter(
                        (p, unit) -> laws.generalisedPareto(Math.exp(p[0]) - 0.9, Math.exp(p[1]) * unit),
                        sample -> new double[] {0.2, -0.4}));
        return all;
    }

    /** The shift lies between zero and the smallest claim, and the shape is at least 1, or the likelihood has no maximum. */
    static Fitter translatedGamma(Laws laws) {
        return (observations, options, control) -> {
            double least = IntStream.range(0, observations.size())
                            .mapToDouble(observations::amount)
                            .min()
                            .orElseThrow()
                    / observations.mean();
            return new ParametricFitter(
                            (p, unit) -> laws.gamma(
                                    1 + Math.exp(p[0]),
                                    Math.exp(p[1]) / unit,
                                    unit * least * (1 - 1e-9) / (1 + Math.exp(-p[2]))),
                            sample -> new double[] {-1, 0.5, 0})
                    .fit(observations, options, control);
        };
    }

    @Override
    public Fit fit(Observations observations, Options options, Control control) {
        LikelihoodSample whole = LikelihoodSample.of(observations);
        double[] guess = start.apply(whole);
        whole.requireDistinct(guess.length);
        LikelihoodSample sample = whole.exact().size() > 3000 ? whole.merged(1e-3) : whole;
        double[] rough = ParameterSearch.minimise(cost(whole.merged(0.03)), guess, 300, control);
        double[] best = ParameterSearch.minimise(cost(sample), rough, 300, control);
        Function<double[], Law> inMoney = point -> family.apply(point, whole.unit());
        return new Fit(
                ParameterSearch.isByDistance(options)
                        ? ParameterSearch.nearest(inMoney, best, observations, control)
                        : inMoney.apply(best),
                best.length,
                List.of());
    }

    private ToDoubleFunction<double[]> cost(LikelihoodSample sample) {
        return point -> -sample.logLikelihood(family.apply(point, 1.0));
    }
}
