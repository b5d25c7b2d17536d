package org.solvent.fitting.quality;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.solvent.api.fit.Fit;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;

/** How well a fitted law describes the claims. */
public record FitQuality(double logLikelihood, double bic, Distances distances) {
    /** Anderson and Darling's 5% point for a law that was not fitted. A fitted law's own is lower still. */
    public static final double SURELY_REJECTED = 2.492;

    /** A fit rules a claim out if it expects fewer than this many as large. */
    public static final double RULED_OUT = 0.01;

    private static final int TABULATED = 6_000;
    private static final int THINNED = 1_500;

    /** Measures a fit against the claims. */
    public static FitQuality of(Fit fit, Observations data) {
        Law law = fit.law();
        DoubleUnaryOperator logSurvival = quick(x -> Math.log(law.survival(x)), law, data);
        double logLikelihood = logLikelihood(law, logSurvival, data);
        return new FitQuality(
                logLikelihood,
                bic(fit, logLikelihood, data),
                Distances.of(x -> Math.exp(logSurvival.applyAsDouble(x)), data));
    }

    /** The BIC alone, which costs far less than the distances. */
    public static double bic(Fit fit, Observations data) {
        return bic(fit, logLikelihood(fit.law(), x -> Math.log(fit.law().survival(x)), data), data);
    }

    private static double bic(Fit fit, double logLikelihood, Observations data) {
        return fit.parameters() * Math.log(data.count()) - 2 * logLikelihood;
    }

    private static double logLikelihood(Law law, DoubleUnaryOperator logSurvival, Observations data) {
        return logLikelihood(quick(law::logDensity, law, data), logSurvival, data);
    }

    /** The log-likelihood of claims, with their weights, thresholds and censoring. */
    public static double logLikelihood(
            DoubleUnaryOperator logDensity, DoubleUnaryOperator logSurvival, Observations data) {
        Map<Double, Double> atThreshold = new ConcurrentHashMap<>();
        double[] terms = IntStream.range(0, data.size())
                .parallel()
                .mapToDouble(row -> data.weight(row)
                        * ((data.isCensored(row) ? logSurvival : logDensity).applyAsDouble(data.amount(row))
                                - (data.threshold(row) > 0
                                        ? atThreshold.computeIfAbsent(data.threshold(row), logSurvival::applyAsDouble)
                                        : 0)))
                .toArray();
        return Arrays.stream(terms).sum();
    }

    // A phase-type law is smooth and dear to evaluate, so for many claims a spline in log x stands in for it.
    private static DoubleUnaryOperator quick(DoubleUnaryOperator exact, Law law, Observations data) {
        if (data.size() < 2 * TABULATED || law.phaseType().isEmpty()) {
            return exact;
        }
        double low = Math.log(IntStream.range(0, data.size())
                        .mapToDouble(data::amount)
                        .min()
                        .orElseThrow())
                - 0.02;
        double high = Math.log(IntStream.range(0, data.size())
                        .mapToDouble(data::amount)
                        .max()
                        .orElseThrow())
                + 0.02;
        double[] logs = IntStream.rangeClosed(0, TABULATED)
                .mapToDouble(k -> low + (high - low) * k / TABULATED)
                .toArray();
        double[] values = Arrays.stream(logs)
                .parallel()
                .map(log -> exact.applyAsDouble(Math.exp(log)))
                .toArray();
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            return exact;
        }
        PolynomialSplineFunction spline = new SplineInterpolator().interpolate(logs, values);
        return x -> spline.isValidPoint(Math.log(x)) ? spline.value(Math.log(x)) : exact.applyAsDouble(x);
    }

    /** Each claim's chance of being exceeded, given its threshold. */
    public static double[] tails(DoubleUnaryOperator survival, Observations data) {
        Map<Double, Double> atThreshold = new ConcurrentHashMap<>();
        IntStream rows = IntStream.range(0, data.size());
        return (data.size() > THINNED ? rows.parallel() : rows)
                .mapToDouble(row -> survival.applyAsDouble(data.amount(row))
                        / (data.threshold(row) > 0
                                ? atThreshold.computeIfAbsent(data.threshold(row), survival::applyAsDouble)
                                : 1))
                .toArray();
    }

    /** The claims with near neighbours merged, for a search that measures them many times. The largest stay apart. */
    public static Observations thinned(Observations data) {
        if (data.size() <= THINNED) {
            return data;
        }
        List<Integer> order = IntStream.range(0, data.size())
                .boxed()
                .sorted(Comparator.comparing(data::isCensored)
                        .thenComparingDouble(data::threshold)
                        .thenComparingDouble(data::amount))
                .toList();
        IntStream.Builder middles = IntStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (int from = 0, to = 1; from < order.size(); from = to++) {
            int first = order.get(from);
            int most = Math.min(order.size() / THINNED + 1, 1 + Math.min(from, order.size() - from) / 20);
            while (to < Math.min(order.size(), from + most)
                    && data.isCensored(order.get(to)) == data.isCensored(first)
                    && data.threshold(order.get(to)) == data.threshold(first)) {
                to++;
            }
            middles.add(order.get((from + to) / 2));
            weights.add(
                    order.subList(from, to).stream().mapToDouble(data::weight).sum());
        }
        return data.select(middles.build().toArray())
                .withWeights(weights.build().toArray());
    }
}
