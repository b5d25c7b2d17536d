package org.solvent.analysis.capital;

import org.solvent.numerics.Vectors;

/** What the Laplace transforms of all the laws on one set of knots have in common. */
final class KnotBasis {
    /** Cells with |s| x up to this are summed as a power series in s, which loses no digits to cancellation. */
    private static final double SERIES_REACH = 0.5;
    /** Enough for 1e-13 at the series' reach. */
    static final int POWERS = 12;
    /** Beyond Re(s) x of this, exp(-sx) is below 1e-13. */
    private static final double VANISHING = 30;

    /** In the unit of the curves. */
    final double[] knots;
    /** ∫ xⁿ / n! and ∫ (x - middle) xⁿ / n! over each cell. */
    final double[][] flat;

    final double[][] sloping;

    /** A point s with positive real part, and exp(-sx) at the knots from {@code first} on, while it matters. */
    record Node(double re, double im, int first, double[] decayRe, double[] decayIm) {}

    KnotBasis(double[] knots) {
        this.knots = knots;
        flat = new double[knots.length - 1][POWERS];
        sloping = new double[knots.length - 1][POWERS];
        for (int cell = 0; cell < flat.length; cell++) {
            double middle = (knots[cell] + knots[cell + 1]) / 2;
            double half = knots[cell + 1] - middle;
            // Expanded about the middle, so that a narrow cell keeps its digits.
            double[] middles = powersOverFactorials(middle);
            double[] halves = powersOverFactorials(half);
            for (int n = 0; n < POWERS; n++) {
                for (int k = 0; k <= n; k++) {
                    double term = 2 * half * middles[n - k] * halves[k];
                    flat[cell][n] += k % 2 == 0 ? term / (k + 1) : 0;
                    sloping[cell][n] += k % 2 == 1 ? term * half / (k + 2) : 0;
                }
            }
        }
    }

    private static double[] powersOverFactorials(double x) {
        double[] powers = new double[POWERS];
        powers[0] = 1;
        for (int n = 1; n < POWERS; n++) {
            powers[n] = powers[n - 1] * x / n;
        }
        return powers;
    }

    Node node(double re, double im) {
        int first = Math.max(0, Vectors.countBelow(knots, SERIES_REACH / Math.sqrt(re * re + im * im)) - 1);
        int count = Math.max(1, Vectors.countBelow(knots, VANISHING / re) - first);
        double[] decayRe = new double[count];
        double[] decayIm = new double[count];
        for (int k = 0; k < count; k++) {
            double size = Math.exp(-re * knots[first + k]);
            decayRe[k] = size * Math.cos(im * knots[first + k]);
            decayIm[k] = -size * Math.sin(im * knots[first + k]);
        }
        return new Node(re, im, first, decayRe, decayIm);
    }
}
