package org.solvent.inversion;

import org.solvent.numerics.FourierInversion;

/**
 * The shape of both inversions at an accuracy.
 *
 * @param damping A, so that aliasing adds exp(-A)
 * @param stretch the period, as a multiple of the furthest point
 */
record Contour(double damping, double stretch) {
    /** The relative rounding error of a margin, from above. */
    static final double NOISE = 2e-15;

    /** The share of the accuracy that goes to aliasing in each variable, and to rounding. */
    private static final double SHARE = 0.05;
    /** The rounding that is left in the double sum before its gain, as measured on smooth laws. */
    private static final double ROUNDING = 4e-16;

    static Contour of(double accuracy) {
        double damping = -Math.log(SHARE * accuracy);
        // The two inversions together magnify rounding by exp(2A / stretch).
        return new Contour(damping, Math.max(2, 2 * damping / Math.log(SHARE * accuracy / ROUNDING)));
    }

    double aliasing() {
        return 1 / Math.expm1(damping);
    }

    /** The terms to start with, for points down to a share of the furthest. */
    int firstTerms(double share) {
        return FourierInversion.termsFor(damping, share / stretch);
    }
}
