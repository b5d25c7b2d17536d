package org.solvent.aggregate;

import java.util.Arrays;

/**
 * The weights that a six-point lattice gives to one fixed sum of claims. Each claim is spread by itself, so this is not
 * how the sum as one amount would be spread.
 *
 * @param first the point of the first weight
 */
record Blur(int first, double[] weights) {
    static final Blur NO_CLAIM = new Blur(0, new double[] {1});

    private static final int POINTS = 6;
    private static final double NEGLIGIBLE = 1e-13;

    /** That of one claim, whose amount is given in spans. */
    static Blur ofClaim(double place) {
        int first = (int) place + 1 - POINTS / 2;
        double[] weights = new double[POINTS];
        for (int node = 0; node < POINTS; node++) {
            weights[node] = 1;
            for (int other = 0; other < POINTS; other++) {
                weights[node] *= other == node ? 1 : (place - first - other) / (node - other);
            }
        }
        return new Blur(first, weights);
    }

    /** That of both sums together. */
    Blur plus(Blur other) {
        double[] sum = new double[weights.length + other.weights.length - 1];
        for (int k = 0; k < other.weights.length; k++) {
            for (int j = 0; j < weights.length; j++) {
                sum[k + j] += other.weights[k] * weights[j];
            }
        }
        int from = 0;
        int to = sum.length;
        while (Math.abs(sum[from]) < NEGLIGIBLE) {
            from++;
        }
        while (Math.abs(sum[to - 1]) < NEGLIGIBLE) {
            to--;
        }
        return new Blur(first + other.first + from, to - from == sum.length ? sum : Arrays.copyOfRange(sum, from, to));
    }

    /** Adds a mass to a lattice whose size is a power of two. Points below zero wrap round. */
    void addTo(double[] masses, double mass) {
        for (int k = 0; k < weights.length; k++) {
            masses[(first + k) & (masses.length - 1)] += mass * weights[k];
        }
    }
}
