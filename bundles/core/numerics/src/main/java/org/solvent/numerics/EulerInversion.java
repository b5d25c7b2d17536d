package org.solvent.numerics;

/**
 * Laplace inversion by the Fourier series with Euler summation (Abate and Whitt), at one time t.
 *
 * <p>The nodes are q<sub>k</sub> = (A / 2 + kπi) / (lt). The damping A makes the aliasing error about exp(-A) f at a
 * later time, and multiplies rounding errors by exp(A / 2l). So a larger l buys back digits, for l times the nodes.
 *
 * @param damping A
 * @param refinement l
 */
public record EulerInversion(double time, double damping, int refinement) {
    private static final int AVERAGED = 14;
    private static final double[] BINOMIAL = binomialWeights();

    /**
     * An inverted value.
     *
     * @param truncation the error from stopping the series, estimated from above
     */
    public record Value(double value, double truncation) {}

    private static double[] binomialWeights() {
        double[] weights = new double[AVERAGED + 1];
        weights[0] = Math.scalb(1.0, -AVERAGED);
        for (int k = 1; k <= AVERAGED; k++) {
            weights[k] = weights[k - 1] * (AVERAGED - k + 1) / k;
        }
        return weights;
    }

    /** The nodes numbered from {@code from} up to but not including {@code to}. */
    public Lanes nodes(int from, int to) {
        Lanes nodes = Lanes.filled(to - from, damping / (2 * refinement * time));
        for (int k = from; k < to; k++) {
            nodes.im[k - from] = k * Math.PI / (refinement * time);
        }
        return nodes;
    }

    /** The most that aliasing adds to a function bounded by 1. */
    public double aliasing() {
        return 1 / Math.expm1(damping);
    }

    /** The factor by which an error in the transform at one node enters the value. */
    public double gain() {
        return Math.exp(damping / (2 * refinement)) / (refinement * time);
    }

    /** Inverts a real function's transform, given at the first nodes: l times 28 or more of them. */
    public Value invert(Lanes transform) {
        int terms = transform.width() / refinement;
        double[] partial = new double[terms];
        double sum = -transform.re[0] / 2;
        for (int j = 0; j < refinement; j++) {
            double cos = j == 0 ? 1 : Math.cos(j * Math.PI / refinement);
            double sin = j == 0 ? 0 : Math.sin(j * Math.PI / refinement);
            for (int term = 0; term < terms; term++) {
                int k = term * refinement + j;
                partial[term] += transform.re[k] * cos - transform.im[k] * sin;
            }
        }
        for (int term = 0; term < terms; term++) {
            sum += term % 2 == 0 ? partial[term] : -partial[term];
            partial[term] = sum;
        }
        // A kink makes the series creep, so compare over the last quarter and not only with the last term.
        double value = average(partial, terms);
        double drift = 0;
        for (int end = terms - terms / 4; end < terms; end++) {
            drift = Math.max(drift, Math.abs(average(partial, end) - value));
        }
        return new Value(gain() * value, 4 * gain() * drift);
    }

    private static double average(double[] partial, int end) {
        double sum = 0;
        for (int k = 0; k <= AVERAGED; k++) {
            sum += BINOMIAL[k] * partial[end - 1 - AVERAGED + k];
        }
        return sum;
    }
}
