package org.solvent.inversion;

import java.util.Arrays;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.FourierInversion;
import org.solvent.numerics.Lanes;

/**
 * Ruin within one horizon, as a series in the capital. The transform of E[exp(-qτ)] in the capital is
 *
 * <pre>  (G(s) - G(Φ(q))) / (sG(s) - q).</pre>
 *
 * It is summed over q first, so that each further capital costs only one sum over s.
 */
final class Section {
    /** The series has begun to see an atom's kink once its shortest wave is this many times within the premium. */
    private static final double KINK_SEEN = 3;

    private final Book book;
    private final CapitalNodes capitals;
    private final FourierInversion inversion;
    private final Lanes margins;
    private final Lanes exponents;

    private final Lanes probability;
    private final Lanes rate;
    /** Each band of the series in time: its terms above the real axis, and those below. */
    private final Lanes[][] bands;
    /** The square of the rounding error at each node, in units of a margin's. */
    private final double[] noise;
    /** The multiple of the claims' limited mean that was added to the probability. */
    private final double straightening;

    private final double meanAtTop;

    Section(Book book, CapitalNodes capitals, int terms, TimeNodes time, TimeNodes.Series series, Control control) {
        this.book = book;
        this.capitals = capitals;
        inversion = capitals.inversion(terms);
        margins = capitals.margins.first(terms, control);
        Lanes nodes = Lanes.filled(terms, capitals.damping);
        Arrays.setAll(nodes.im, j -> 2 * Math.PI * j);
        exponents = new Lanes(terms);
        exponents.setProduct(nodes, margins);
        probability = new Lanes(terms);
        rate = new Lanes(terms);
        bands = new Lanes[][] {Lanes.array(FourierInversion.BANDS, terms), Lanes.array(FourierInversion.BANDS, terms)};
        noise = new double[terms];
        Lanes row = new Lanes(terms);
        for (int k = 0; k < series.terms(); k++) {
            control.checkpoint();
            addNode(series, k, time.discount, 0, row);
            addNode(series, k, time.discount, 1, row);
        }
        // Ruin bends at each atom, just as this multiple of the limited mean does the other way.
        boolean kinked = book.hasAtoms && capitals.frequency(terms) * book.premium * time.lookAhead() > KINK_SEEN;
        straightening = kinked ? (1 - series.fromZero().value()) / book.premium : 0;
        meanAtTop = kinked ? book.claims.limitedMean(capitals.top) : 0;
        if (kinked) {
            row.fill(book.premium - meanAtTop);
            row.addScaled(-book.premium, margins);
            nodes.invert();
            row.setProduct(row, nodes);
            probability.addScaled(straightening, row);
            Arrays.setAll(noise, j -> noise[j] + Math.pow(straightening * book.premium * nodes.abs(j), 2));
        }
    }

    /** Adds a node in time on side 0, or its conjugate on side 1. */
    private void addNode(TimeNodes.Series series, int k, double discount, int side, Lanes row) {
        double sign = side == 0 ? 1 : -1;
        double nodeRe = series.nodes().re[k];
        double nodeIm = sign * series.nodes().im[k];
        double scale = capitals.period / book.premium;
        double weightRe = series.weights().re[k] / 2;
        double weightIm = sign * series.weights().im[k] / 2;
        double[] tapers = series.tapers()[k];
        setTransform(
                row,
                (nodeRe + discount) * scale,
                nodeIm * scale,
                series.margins().re[k],
                sign * series.margins().im[k],
                tapers[0] * tapers[0] * (weightRe * weightRe + weightIm * weightIm));
        probability.addScaled(tapers[0] * weightRe, tapers[0] * weightIm, row);
        rate.addScaled(
                tapers[0] * (weightRe * nodeRe - weightIm * nodeIm),
                tapers[0] * (weightRe * nodeIm + weightIm * nodeRe),
                row);
        for (int band = 0; band < FourierInversion.BANDS; band++) {
            if (tapers[1 + band] != 0) {
                bands[side][band].addScaled(tapers[1 + band] * weightRe, tapers[1 + band] * weightIm, row);
            }
        }
    }

    /** The transform at every s, for one q and the margin at its root. */
    private void setTransform(Lanes row, double qRe, double qIm, double rootRe, double rootIm, double squaredWeight) {
        double squaredRoot = rootRe * rootRe + rootIm * rootIm;
        for (int j = 0; j < noise.length; j++) {
            double gRe = margins.re[j];
            double gIm = margins.im[j];
            double re = exponents.re[j] - qRe;
            double im = exponents.im[j] - qIm;
            double inverse = 1 / (re * re + im * im);
            row.re[j] = ((gRe - rootRe) * re + (gIm - rootIm) * im) * inverse;
            row.im[j] = ((gIm - rootIm) * re - (gRe - rootRe) * im) * inverse;
            noise[j] += squaredWeight * inverse * (gRe * gRe + gIm * gIm + squaredRoot);
        }
    }

    Reading at(double capital) {
        Lanes weights = inversion.weights(capital);
        Bounded found = inversion.invert(weights, probability);
        double squaredNoise = 0;
        for (int j = 0; j < noise.length; j++) {
            weights.re[j] *= inversion.taper(j);
            weights.im[j] *= inversion.taper(j);
            squaredNoise += noise[j] * (weights.re[j] * weights.re[j] + weights.im[j] * weights.im[j]);
        }
        double[] sizes = new double[FourierInversion.BANDS];
        for (int band = 0; band < sizes.length; band++) {
            Lanes above = bands[0][band];
            Lanes below = bands[1][band];
            sizes[band] = Math.hypot(
                    real(weights, above) + real(weights, below), imaginary(weights, above) - imaginary(weights, below));
        }
        double value = found.value();
        double aliased = Math.abs(value);
        if (straightening != 0) {
            value -= straightening * (book.claims.limitedMean(capital) - meanAtTop);
            aliased = Math.abs(value) + Math.abs(straightening) * capitals.period * book.claims.survival(capitals.top);
        }
        return new Reading(
                value,
                found.error(),
                FourierInversion.truncation(sizes),
                Contour.NOISE * Math.sqrt(squaredNoise) + aliased / Math.expm1(capitals.damping),
                real(weights, rate));
    }

    private static double real(Lanes a, Lanes b) {
        double sum = 0;
        for (int j = 0; j < a.width(); j++) {
            sum += a.re[j] * b.re[j] - a.im[j] * b.im[j];
        }
        return sum;
    }

    private static double imaginary(Lanes a, Lanes b) {
        double sum = 0;
        for (int j = 0; j < a.width(); j++) {
            sum += a.re[j] * b.im[j] + a.im[j] * b.re[j];
        }
        return sum;
    }
}
