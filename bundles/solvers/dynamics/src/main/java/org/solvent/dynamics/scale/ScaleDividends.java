package org.solvent.dynamics.scale;

import org.solvent.numerics.Bounded;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Vectors;

/** The dividends W(u) / W'(b), from the bounded exp(-Φu) W(u), whose transform is 1 / (κ(s + Φ) - q). For one thread. */
final class ScaleDividends {
    private static final double SAFETY = 3;

    /** The relative aliasing, and the rounding that both series share. */
    private static final double SHARED_ERROR = 1e-10;

    private final Exponent exponent;
    private final double discount;
    private final double tolerance;
    private final double root;

    ScaleDividends(Exponent exponent, double discount, double tolerance) {
        this.exponent = exponent;
        this.discount = discount;
        this.tolerance = tolerance;
        root = Rates.of(exponent, discount, 0, 1).roots().re[0];
    }

    /** The value from a capital at or below a barrier above zero. */
    Bounded at(double capital, double barrier) {
        Bounded best = new Bounded(0, Double.POSITIVE_INFINITY);
        double before = value(capital, barrier, 0);
        for (int level = 1; level < CapitalSeries.LEVELS; level++) {
            double now = value(capital, barrier, level);
            double error = SAFETY * Math.abs(now - before) + SHARED_ERROR * Math.abs(now);
            best = error < best.error() ? new Bounded(now, error) : best;
            if (error <= Math.max(tolerance, 2 * SHARED_ERROR) * now) {
                break;
            }
            before = now;
        }
        return best;
    }

    private double value(double capital, double barrier, int level) {
        double scale = capital == 0 ? exponent.scaleAtZero() : tilted(capital, level, false);
        return Math.exp(root * (capital - barrier)) * scale / tilted(barrier, level, true);
    }

    /** exp(-Φu) times W(u), or times its slope. */
    private double tilted(double capital, int level, boolean slope) {
        CapitalSeries series = CapitalSeries.at(capital, level);
        Lanes nodes = series.nodes().shifted(root);
        Lanes transform = exponent.margins(nodes);
        transform.setProduct(transform, nodes);
        transform.addReal(-discount);
        transform.invert();
        if (slope) {
            transform.setProduct(transform, nodes);
            transform.addReal(-exponent.scaleAtZero());
        }
        transform.setProduct(transform, series.weights());
        return Vectors.sum(transform.re);
    }
}
