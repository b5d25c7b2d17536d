package org.solvent.aggregate;

/**
 * The sum of -log(1 + vGa) / v over blocks whose vGa is small, as one power series in the shared factor G. Each value of
 * G then costs the same for a hundred lines as for one. For one frequency.
 */
final class PooledLog {
    /** Beyond this modulus of vGa, the series would be no quicker than the logarithm. */
    private static final double RADIUS = 0.3;

    /** Enough to reach rounding at that radius. */
    private static final int MOST_TERMS = 32;

    private static final double NEGLIGIBLE = 1e-16;

    private final double highest;
    private final double[] re = new double[MOST_TERMS];
    private final double[] im = new double[MOST_TERMS];
    private int terms;

    /** Starts a sum that will be read at factors up to the given one. */
    PooledLog(double highest) {
        this.highest = highest;
    }

    /** Adds a block with its own variance and its exponent, unless they are too large. */
    boolean offer(double variance, Complex exponent) {
        double ratio = variance * highest * exponent.abs();
        if (ratio > RADIUS) {
            return false;
        }
        double powerRe = -exponent.re();
        double powerIm = -exponent.im();
        int used = 0;
        for (double share = 1; share > NEGLIGIBLE; share *= ratio, used++) {
            re[used] += powerRe / (used + 1);
            im[used] += powerIm / (used + 1);
            double next = -variance * (powerRe * exponent.re() - powerIm * exponent.im());
            powerIm = -variance * (powerRe * exponent.im() + powerIm * exponent.re());
            powerRe = next;
        }
        terms = Math.max(terms, used);
        return true;
    }

    /** The sum at the first values of a rule. */
    FactorTerms at(GammaFactor.Rule rule, int count) {
        FactorTerms logs = FactorTerms.zeros(rule, count);
        for (int k = terms - 1; k >= 0; k--) {
            hornerStep(logs.re(), re[k], rule.nodes());
            hornerStep(logs.im(), im[k], rule.nodes());
        }
        return logs;
    }

    private static void hornerStep(double[] sums, double coefficient, double[] factors) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] = (sums[k] + coefficient) * factors[k];
        }
    }
}
