package org.solvent.simulation;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.solvent.numerics.Bounded;

/** The 99.9% confidence interval of a simulated probability. */
final class Interval {
    private static final double TAIL = 0.0005;
    static final double NORMAL_QUANTILE = 3.2905267314919255;
    /** From so many ruins on, the cheaper interval is within a few per cent of the exact one. */
    private static final double MANY = 100;

    private Interval() {}

    /**
     * The distance from the estimate to the further end of Clopper and Pearson's interval, which holds for any
     * number of ruins, none included. Discounted ruins vary less than whole ones, so it covers those too.
     */
    static double halfWidth(double ruins, long paths) {
        double rarer = Math.max(0, Math.min(ruins, paths - ruins));
        if (rarer < MANY) {
            BetaDistribution upper = new BetaDistribution(null, rarer + 1, paths - rarer, 1e-6 / paths);
            return upper.inverseCumulativeProbability(1 - TAIL) - rarer / paths;
        }
        // Wilson's interval with a continuity correction is a little wider here, and far cheaper.
        double square = NORMAL_QUANTILE * NORMAL_QUANTILE;
        double corrected = rarer + 0.5;
        double spread = NORMAL_QUANTILE * Math.sqrt(corrected * (1 - corrected / paths) + square / 4);
        return (corrected + square / 2 + spread) / (paths + square) - rarer / paths;
    }

    /** The mean of values of zero or more. One more value like the largest allows for their skewness. */
    static Bounded ofMean(double sum, double squares, double largest, long count) {
        double mean = sum / count;
        double deviation = Math.sqrt(Math.max(0, squares / count - mean * mean) / count);
        return new Bounded(mean, NORMAL_QUANTILE * (deviation + largest / count));
    }

    /** About how many paths bring a probability's half-width down to the tolerance. */
    static double pathsFor(double probability, double tolerance) {
        double variance = probability * (1 - probability);
        return NORMAL_QUANTILE * NORMAL_QUANTILE * (variance / tolerance + 1) / tolerance;
    }
}
