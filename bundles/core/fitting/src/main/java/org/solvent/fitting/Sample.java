package org.solvent.fitting;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.solvent.api.BadInputException;
import org.solvent.api.fit.Observations;
import org.solvent.numerics.Vectors;

/**
 * Observations as the likelihood sees them, in units of their mean, so that a fit is the same in any money unit:
 * Σ log f(exact) + Σ log S(censored) - Σ log S(thresholds).
 *
 * @param count the number of claims
 * @param unit the user's money per unit here
 */
record Sample(Points exact, Points censored, Points thresholds, double count, double unit) {
    static Sample of(Observations data) {
        double unit = data.mean();
        return new Sample(
                Points.of(data, row -> !data.isCensored(row), data::amount, unit),
                Points.of(data, data::isCensored, data::amount, unit),
                Points.of(data, row -> true, data::threshold, unit),
                data.count(),
                unit);
    }

    /** A coarser sample, whose size no longer grows with the number of claims. */
    Sample merged(double width) {
        return new Sample(exact.merged(width), censored.merged(width), thresholds.merged(width), count, unit);
    }

    /** Refuses claims that are too few or too alike for a law with so many parameters. */
    Sample requireDistinct(int parameters) {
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

    /** From a law's log-densities and survival probabilities at ascending amounts. */
    double logLikelihood(UnaryOperator<double[]> logDensities, UnaryOperator<double[]> survivals) {
        // A law that all but never reaches the threshold could be anything above it, and is ruled out.
        Function<Points, Double> logSurvival = points -> Vectors.dot(
                points.weights(),
                Arrays.stream(survivals.apply(points.amounts()))
                        .map(chance -> chance > 1e-100 ? Math.log(chance) : Double.NaN)
                        .toArray());
        return Vectors.dot(exact.weights(), logDensities.apply(exact.amounts()))
                + logSurvival.apply(censored)
                - logSurvival.apply(thresholds);
    }

    double bic(double logLikelihood, int parameters) {
        return parameters * Math.log(count) - 2 * logLikelihood;
    }
}
