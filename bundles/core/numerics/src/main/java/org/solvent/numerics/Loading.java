package org.solvent.numerics;

/** The one test of whether a premium's margin over the expected claims differs from zero. */
public final class Loading {
    /** A loading is a ratio of sums less 1, so a true zero comes out within a few dozen roundings of it. */
    private static final double ROUNDING = 1e-14;

    private Loading() {}

    public static boolean isPositive(double loading) {
        return loading > ROUNDING;
    }

    public static boolean isNegative(double loading) {
        return loading < -ROUNDING;
    }
}
