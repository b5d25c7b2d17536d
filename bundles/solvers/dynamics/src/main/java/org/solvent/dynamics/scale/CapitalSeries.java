package org.solvent.dynamics.scale;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.solvent.numerics.FourierInversion;
import org.solvent.numerics.Lanes;

/**
 * A ladder of ever longer Fourier series for inversion in the capital. Neighbours share no node, so their difference
 * shows aliasing and rounding as well as truncation.
 *
 * @param weights what multiplies the transform at each node. A real function is the real part of the sum.
 */
record CapitalSeries(Lanes nodes, Lanes weights) {
    /** The longest has about 3,000 terms: enough for Erlang claims of the largest shape. */
    static final int LEVELS = 11;

    /** Aliasing of 1e-11, for a gain of 500 on rounding at a quarter of the period. */
    private static final double DAMPING = 25;

    private static final double[] SHARES = {0.25, 0.27};
    private static final double GROWTH = 1.4;
    private static final List<Lanes> WEIGHTS = new ArrayList<>();

    static CapitalSeries at(double capital, int level) {
        double period = capital / SHARES[level % 2];
        Lanes tapered = tapered(level);
        Lanes nodes = Lanes.filled(tapered.width(), DAMPING / period);
        Arrays.setAll(nodes.im, k -> 2 * Math.PI * k / period);
        Lanes weights = new Lanes(tapered.width());
        weights.setScaled(1 / period, tapered);
        return new CapitalSeries(nodes, weights);
    }

    /** The highest frequency of a series, in radians for each unit of money. */
    static double reach(double capital, int level) {
        return 2 * Math.PI * tapered(level).width() * SHARES[level % 2] / capital;
    }

    private static synchronized Lanes tapered(int level) {
        for (int next = WEIGHTS.size(); next <= level; next++) {
            double share = SHARES[next % 2];
            int terms =
                    (int) (FourierInversion.termsFor(DAMPING, SHARES[0]) * Math.pow(GROWTH, next) / Math.sqrt(GROWTH));
            FourierInversion inversion = new FourierInversion(1, DAMPING, terms);
            Lanes weights = inversion.weights(share);
            for (int k = 0; k < terms; k++) {
                weights.re[k] *= inversion.taper(k);
                weights.im[k] *= inversion.taper(k);
            }
            WEIGHTS.add(weights);
        }
        return WEIGHTS.get(level);
    }
}
