package org.solvent.aggregate;

/**
 * Shares amounts among the lattice points around them, by the weights of polynomial interpolation. Two points keep the
 * mean. Six keep five moments, so a total of a million claims is right on a span far wider than a claim; their weights
 * have both signs, and reach below zero.
 *
 * <p>The result is held as tails: entry k is the mass above point k, less the whole mass if k is below zero. Tails keep
 * the digits of amounts that are tiny beside the span. For one thread.
 */
final class Spreader {
    /** For each tail near a cell, a polynomial in the place within the cell: what a unit of survival there adds to it. */
    static final double[][] TWO_POINTS = kernels(2);

    static final double[][] SIX_POINTS = kernels(6);

    /** A stretch of fewer spans than this is a point. */
    private static final double NARROWEST = 1e-6;

    private final double[][] kernels;
    private final double span;
    private final double perSpan;
    private final int cells;
    private final double[] tails;
    private final double[] atoms;

    // The moments of the survival function over the present cell, which is folded into the tails on leaving it.
    private int cell;
    private double moment0;
    private double moment1;
    private double moment2;
    private double moment3;
    private double moment4;

    /**
     * Starts an empty lattice.
     *
     * @param cells greater amounts count as this many spans
     * @param length that of the tails: a power of two above the cells and the kernels' reach. Negative points wrap round.
     */
    Spreader(double[][] kernels, double span, int cells, int length) {
        this.kernels = kernels;
        this.span = span;
        this.cells = cells;
        perSpan = 1 / span;
        tails = new double[length];
        atoms = new double[cells + 1];
    }

    /** The derivatives of the sums of the Lagrange polynomials that belong to the points above each point. */
    private static double[][] kernels(int points) {
        int lowest = 1 - points / 2;
        double[][] kernels = new double[points - 1][5];
        for (int node = 1; node < points; node++) {
            double[] lagrange = new double[points];
            lagrange[0] = 1;
            for (int other = 0; other < points; other++) {
                for (int power = points - 1; other != node && power >= 0; power--) {
                    double shifted = power == 0 ? 0 : lagrange[power - 1];
                    lagrange[power] = (shifted - (lowest + other) * lagrange[power]) / (node - other);
                }
            }
            for (int below = 0; below < node; below++) {
                for (int power = 1; power < points; power++) {
                    kernels[below][power - 1] += power * lagrange[power];
                }
            }
        }
        return kernels;
    }

    double span() {
        return span;
    }

    double cap() {
        return cells * span;
    }

    /** Adds a mass at an amount of zero or more. Amounts in order are quickest. */
    void addAtom(double amount, double mass) {
        double t = enter(amount);
        atoms[cell] += mass;
        double term = mass * t;
        moment0 += term;
        term *= t;
        moment1 += term * (1.0 / 2);
        term *= t;
        moment2 += term * (1.0 / 3);
        term *= t;
        moment3 += term * (1.0 / 4);
        moment4 += term * t * (1.0 / 5);
    }

    /** Adds a mass that is spread evenly between two amounts. */
    void addEven(double from, double to, double mass) {
        double density = mass / ((to - from) * perSpan);
        double left = mass;
        double start = enter(from);
        // The rest is a point once it is at the cap, or so narrow that the density has lost its digits.
        for (double width = (to - from) * perSpan; width > NARROWEST && cell < cells; start = 0) {
            double end = Math.min(1, start + width);
            double part = density * (end - start);
            double sum = start + end;
            double power = start * start;
            atoms[cell] += part;
            moment0 += part * sum * (1.0 / 2);
            sum = sum * end + power;
            moment1 += part * sum * (1.0 / 6);
            power *= start;
            sum = sum * end + power;
            moment2 += part * sum * (1.0 / 12);
            power *= start;
            sum = sum * end + power;
            moment3 += part * sum * (1.0 / 20);
            moment4 += part * (sum * end + power * start) * (1.0 / 30);
            if (end < 1) {
                return;
            }
            left -= part;
            width -= end - start;
            leave();
            cell++;
        }
        addAtom(to, left);
    }

    /** Adds a piece of the area under a survival function, at an amount below the cap. */
    void addSurvival(double amount, double area) {
        double t = enter(amount);
        double term = area * perSpan;
        moment0 += term;
        term *= t;
        moment1 += term;
        term *= t;
        moment2 += term;
        term *= t;
        moment3 += term;
        moment4 += term * t;
    }

    /** Moves to an amount's cell, and gives its place there, from 0 to 1. */
    private double enter(double amount) {
        double place = amount * perSpan;
        place = place < cells ? place : cells;
        if ((int) place != cell) {
            leave();
            cell = (int) place;
        }
        return place - cell;
    }

    private void leave() {
        int first = cell - kernels.length / 2;
        for (int k = 0; k < kernels.length; k++) {
            double[] kernel = kernels[k];
            tails[(first + k) & (tails.length - 1)] += kernel[0] * moment0
                    + kernel[1] * moment1
                    + kernel[2] * moment2
                    + kernel[3] * moment3
                    + kernel[4] * moment4;
        }
        moment0 = 0;
        moment1 = 0;
        moment2 = 0;
        moment3 = 0;
        moment4 = 0;
    }

    /** Ends the work, and hands over the tails. */
    double[] finish() {
        leave();
        double above = 0;
        for (int k = cells - 1; k >= 0; k--) {
            above += atoms[k + 1];
            tails[k] += above;
        }
        return tails;
    }
}
