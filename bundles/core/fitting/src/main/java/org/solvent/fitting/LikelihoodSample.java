package org.solvent.fitting;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.solvent.api.BadInputException;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.numerics.Vectors;

/**
 * Observations as the likelihood sees them, in units of their mean, so that a fit is the same in any money unit:
 * Σ log f(exact) + Σ log S(censored) - Σ log S(thresholds).
 *
 * @param count the number of claims
 * @param unit the user's money per unit here
 */
public record LikelihoodSample(
        WeightedAmounts exact, WeightedAmounts censored, WeightedAmounts thresholds, double count, double unit) {
    public static LikelihoodSample of(Observations data) {
        double unit = data.mean();
        return new LikelihoodSample(
                WeightedAmounts.of(data, row -> !data.isCensored(row), data::amount, unit),
                WeightedAmounts.of(data, data::isCensored, data::amount, unit),
                WeightedAmounts.of(data, row -> true, data::threshold, unit),
                data.count(),
                unit);
    }

    /** A coarser sample, whose size no longer grows with the number of claims. */
    public LikelihoodSample merged(double width) {
        return new LikelihoodSample(exact.merged(width), censored.merged(width), thresholds.merged(width), count, unit);
    }

    /** The same, with a narrower width if this one would leave fewer than about so many points. */
    public LikelihoodSample mergedAtMost(double width, int points) {
        return merged(Math.min(width, (exact.logs()[exact.size() - 1] - exact.logs()[0]) / points));
    }

    /** Refuses claims that are too few or too alike for a law with so many parameters. */
    LikelihoodSample requireDistinct(int parameters) {
        if (exact.size() < parameters) {
            throw new BadInputException("there are only " + exact.size() + " different amounts that are known in full,"
                    + " too few to fit; give at least " + parameters);
        }
        return this;
    }

    double largest() {
        double top = exact.amounts()[exact.size() - 1];
        return censored.size() == 0 ? top : Math.max(top, censored.amounts()[censored.size() - 1]);
    }

    boolean isComplete() {
        return censored.size() == 0 && thresholds.size() == 0;
    }

    /** The log-likelihood of a law in this sample's unit. */
    public double logLikelihood(Law law) {
        return logLikelihood(at -> each(at, law::logDensity), at -> each(at, law::survival));
    }

    private static double[] each(double[] amounts, DoubleUnaryOperator function) {
        double[] values = new double[amounts.length];
        Arrays.setAll(values, k -> function.applyAsDouble(amounts[k]));
        return values;
    }

    /** From a law's log-densities and survival probabilities at ascending amounts. */
    double logLikelihood(UnaryOperator<double[]> logDensities, UnaryOperator<double[]> survivals) {
        // A law that all but never reaches the threshold could be anything above it, and is ruled out.
        Function<WeightedAmounts, Double> logSurvival = points -> Vectors.dot(
                points.weights(),
                each(survivals.apply(points.amounts()), chance -> chance > 1e-100 ? Math.log(chance) : Double.NaN));
        return Vectors.dot(exact.weights(), logDensities.apply(exact.amounts()))
                + logSurvival.apply(censored)
                - logSurvival.apply(thresholds);
    }

    double bic(double logLikelihood, int parameters) {
        return parameters * Math.log(count) - 2 * logLikelihood;
    }
}
