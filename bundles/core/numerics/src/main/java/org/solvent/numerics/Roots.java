package org.solvent.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Where a monotone function of a positive amount changes sign. */
public final class Roots {
    private static final int MAX_EVALUATIONS = 2_000;

    private Roots() {}

    /**
     * The root of a function that is negative below it and positive above, to nearly full relative precision. It is
     * zero or infinite if the sign never changes. The function may be infinite away from the root.
     *
     * @param guess any positive amount of about the right size
     */
    public static double ofRising(DoubleUnaryOperator function, double guess) {
        return ofRising(function, guess, 1e-15);
    }

    /** The same, to a given relative precision. */
    public static double ofRising(DoubleUnaryOperator function, double guess, double precision) {
        double low = guess;
        double high = guess;
        if (function.applyAsDouble(guess) < 0) {
            do {
                low = high;
                high *= 2;
            } while (Double.isFinite(high) && function.applyAsDouble(high) < 0);
        } else {
            do {
                high = low;
                low /= 2;
            } while (low >= Double.MIN_NORMAL && function.applyAsDouble(low) >= 0);
        }
        if (Double.isInfinite(high) || low < Double.MIN_NORMAL) {
            return Double.isInfinite(high) ? high : 0;
        }
        return new BrentSolver(precision / 2, 0, 0)
                .solve(MAX_EVALUATIONS, x -> Math.max(-1e100, Math.min(1e100, function.applyAsDouble(x))), low, high);
    }
}
