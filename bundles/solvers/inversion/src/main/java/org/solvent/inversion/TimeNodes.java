package org.solvent.inversion;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.solvent.api.solver.Control;
import org.solvent.numerics.ExponentRoot;
import org.solvent.numerics.FourierInversion;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Ripples;
import org.solvent.numerics.Vectors;

/**
 * The rates q at which E[exp(-qτ)] is needed for one horizon, with G at their roots Φ(q). The infinite horizon has one,
 * the discount. Times and rates are on the book's clock.
 */
final class TimeNodes {
    /** Ruin later than this many times 1 / discount is discounted to nothing. */
    private static final double FADED = 40;

    /** The relative error of a mean that a law finds by integration, on which ultimate ruin from zero rests alone. */
    private static final double MEAN_ERROR = 1e-13;

    final double horizon;
    final double discount;
    /** The real part of every q. */
    private final double rate;
    /** Φ there, which is the least real part of any root; zero for ultimate ruin. */
    final double root;

    final Margins margins;
    final Ripples ripples;

    private final Contour contour;

    /**
     * The first terms of the series.
     *
     * @param nodes each q, less the discount
     * @param weights what multiplies E[exp(-qτ)] at each node, before the taper
     * @param tapers by node: the taper, and then each band
     */
    record Series(Lanes nodes, Lanes margins, Lanes weights, double[][] tapers) {
        int terms() {
            return nodes.width();
        }

        /** Ruin from zero capital, whose transform is 1 - G(Φ) / p. */
        Reading fromZero() {
            Lanes terms = Lanes.filled(terms(), 1);
            terms.addScaled(-1, margins);
            terms.setProduct(terms, weights);
            double[] re = new double[1 + FourierInversion.BANDS];
            double[] im = new double[re.length];
            double rate = 0;
            for (int k = 0; k < terms(); k++) {
                Vectors.addScaled(terms.re[k], tapers[k], re);
                Vectors.addScaled(terms.im[k], tapers[k], im);
                rate += tapers[k][0] * (terms.re[k] * nodes.re[k] - terms.im[k] * nodes.im[k]);
            }
            double[] sizes = new double[FourierInversion.BANDS];
            Arrays.setAll(sizes, band -> Math.hypot(re[1 + band], im[1 + band]));
            double rounding = Contour.NOISE * terms() * weights.abs(0) + MEAN_ERROR;
            return new Reading(re[0], 0, FourierInversion.truncation(sizes), rounding, rate);
        }
    }

    TimeNodes(Book book, Contour contour, double horizon, double discount) {
        this.contour = contour;
        this.horizon = horizon * discount > FADED ? Double.POSITIVE_INFINITY : horizon;
        this.discount = discount;
        ripples = book.ripples(lookAhead());
        rate = discount + contour.damping() / period();
        if (rate == 0) {
            root = 0;
            margins = new Margins(book, node -> new Complex(book.profit()));
            return;
        }
        ExponentRoot roots = new ExponentRoot(book::margin, rate, rate / book.premium);
        root = roots.moveTo(0).getReal();
        // q / Φ keeps the digits that G(Φ) loses when the business runs at a loss.
        margins = new Margins(book, node -> new Complex(rate, frequency(node)).divide(roots.moveTo(frequency(node))));
    }

    boolean isFinite() {
        return Double.isFinite(horizon);
    }

    private double period() {
        return contour.stretch() * horizon;
    }

    double frequency(int node) {
        return 2 * Math.PI * node / period();
    }

    /** The expected claims that can matter. */
    double lookAhead() {
        return Math.min(horizon, 1 / discount);
    }

    int firstTerms() {
        return isFinite() ? contour.firstTerms(1) : 1;
    }

    double aliasing() {
        return isFinite() ? contour.aliasing() : 0;
    }

    Series series(int terms, Control control) {
        Lanes nodes = Lanes.filled(terms, contour.damping() / period());
        double[][] tapers = new double[terms][1 + FourierInversion.BANDS];
        Lanes weights = Lanes.filled(terms, 1);
        tapers[0][0] = 1;
        if (isFinite()) {
            FourierInversion inversion = new FourierInversion(period(), contour.damping(), terms);
            for (int k = 0; k < terms; k++) {
                nodes.im[k] = frequency(k);
                weights.re[k] = contour.damping();
                weights.im[k] = 2 * Math.PI * k;
                tapers[k][0] = inversion.taper(k);
                for (int band = 0; band < FourierInversion.BANDS; band++) {
                    tapers[k][1 + band] = inversion.band(band, k);
                }
            }
            // Dividing by the node turns the law of τ into its distribution function.
            weights.invert();
            weights.setProduct(weights, inversion.weights(horizon));
        }
        return new Series(nodes, margins.first(terms, control), weights, tapers);
    }
}
