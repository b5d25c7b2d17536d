package org.solvent.fitting.candidates;

import java.util.function.DoubleUnaryOperator;

/**
 * A law known by its survival function on the cells between knots. The averages keep the mean exact, however coarse
 * the cells are. Its arrays are never changed.
 *
 * @param knots ascending amounts from zero, shared by all the laws of one assessment
 * @param survival P(X &gt; x) at each knot
 * @param average the mean of P(X &gt; x) over each cell
 */
public record BinnedLaw(double[] knots, double[] survival, double[] average) {
    /** Bins a smooth survival function. */
    public static BinnedLaw of(double[] knots, DoubleUnaryOperator survival) {
        double[] atKnots = new double[knots.length];
        atKnots[0] = 1;
        return continued(knots, atKnots, new double[knots.length - 1], 0, survival);
    }

    /** Fills the cells from one knot on by Simpson's rule, from the survival function given that the knot is reached. */
    static BinnedLaw continued(
            double[] knots, double[] survival, double[] average, int from, DoubleUnaryOperator beyond) {
        double reached = survival[from];
        for (int cell = from; cell < average.length && survival[cell] > 0; cell++) {
            double middle = reached * beyond.applyAsDouble((knots[cell] + knots[cell + 1]) / 2);
            survival[cell + 1] = reached * beyond.applyAsDouble(knots[cell + 1]);
            average[cell] = (survival[cell] + 4 * middle + survival[cell + 1]) / 6;
        }
        return new BinnedLaw(knots, survival, average);
    }

    /** E[min(X, cap)] for a cap that is a knot or infinite. Past the last knot the tail goes on as a power. */
    public double limitedMean(double cap) {
        int last = knots.length - 1;
        double mean = 0;
        for (int cell = 0; cell < last && knots[cell] < cap; cell++) {
            mean += average[cell] * (knots[cell + 1] - knots[cell]);
        }
        if (cap <= knots[last] || survival[last] == 0) {
            return mean;
        }
        double power = Math.log(survival[last - 1] / survival[last]) / Math.log(knots[last] / knots[last - 1]);
        return power > 1 ? mean + survival[last] * knots[last] / (power - 1) : Double.POSITIVE_INFINITY;
    }
}
