package org.solvent.dynamics.elements;

import org.solvent.numerics.Legendre;

/**
 * An interval of capital, on which a function is a polynomial. Its shapes are the two straight lines that are 1 at one
 * end, and between them integrated Legendre polynomials that are zero at both. So a lower degree has fewer of the same
 * shapes.
 */
record Element(double from, double to) {
    /** The degree of the answer. The kernels of {@link ClaimIntegrals} have twice this, the most that moments allow. */
    static final int DEGREE = 8;

    /** The degree of the answer that it is checked against: two less, since one less can agree by symmetry. */
    static final int CHECK_DEGREE = 6;

    /** By shape and degree: Legendre coefficients. Shape 0 is 1 at the start, shape 1 at the end, and n has degree n. */
    static final double[][] SHAPES = new double[DEGREE + 1][DEGREE + 1];

    /** The same for the derivatives, on [-1, 1]. */
    static final double[][] SLOPES = new double[DEGREE + 1][DEGREE + 1];

    static {
        for (int end = 0; end < 2; end++) {
            SHAPES[end][0] = 0.5;
            SHAPES[end][1] = end - 0.5;
            SLOPES[end][0] = end - 0.5;
        }
        for (int n = 2; n <= DEGREE; n++) {
            SHAPES[n][n] = 0.5;
            SHAPES[n][n - 2] = -0.5;
            SLOPES[n][n - 1] = n - 0.5;
        }
    }

    double width() {
        return to - from;
    }

    /** The Legendre polynomials at a capital. */
    double[] polynomials(double capital) {
        double[] values = new double[DEGREE + 1];
        Legendre.fill(2 * (capital - from) / width() - 1, values);
        return values;
    }
}
