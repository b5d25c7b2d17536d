package org.solvent.aggregate;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.solvent.numerics.Fourier;
import org.solvent.numerics.Vectors;

/**
 * A lattice for a year's total, with its tilted Fourier transform: Σ x[k] z^k at z = exp(-(TILT + 2πij) / size), for j
 * from 0 to size / 2. Real and imaginary parts alternate in a spectrum. The lower half of the lattice can be read, and
 * its last eighth holds the points below zero. For one thread.
 */
final class Grid {
    /** What wraps round is damped by exp(-TILT), and rounding in the half that is read grows by up to exp(TILT / 2). */
    static final double TILT = 18;

    /** Factors by size, until the memory is needed. */
    private static final Map<Integer, SoftReference<Factors>> KEPT = new ConcurrentHashMap<>();

    /** Flows are spread again when the total is split by line, so they are kept, up to this many points in all. */
    private static final int MOST_KEPT_POINTS = 1 << 16;

    private final Map<Flow, double[]> spread = new HashMap<>();
    private final double span;
    private final int size;

    /** The damping of each point, and the spectrum of 1 - z. */
    private record Factors(double[] damping, double[] step) {}

    Grid(double span, int size) {
        this.span = span;
        this.size = size;
    }

    private Factors factors() {
        SoftReference<Factors> kept = KEPT.get(size);
        Factors factors = kept == null ? null : kept.get();
        if (factors == null) {
            factors = factors(size);
            KEPT.put(size, new SoftReference<>(factors));
        }
        return factors;
    }

    private static Factors factors(int size) {
        double[] damping = new double[size];
        for (int k = 0; k < size; k++) {
            damping[k] = Math.exp(-TILT * point(k, size) / size);
        }
        double[] step = new double[size + 2];
        double lost = -Math.expm1(-TILT / size);
        for (int j = 0; j <= size / 2; j++) {
            double sine = Math.sin(Math.PI * j / size);
            step[2 * j] = lost + 2 * (1 - lost) * sine * sine;
            step[2 * j + 1] = 2 * (1 - lost) * sine * Math.cos(Math.PI * j / size);
        }
        return new Factors(damping, step);
    }

    private static int point(int index, int size) {
        return index < size - size / 8 ? index : index - size;
    }

    double span() {
        return span;
    }

    int size() {
        return size;
    }

    /** How many points lie below zero. */
    int lead() {
        return size / 8;
    }

    /** A claim beyond the half that is read may as well be cut, a little above it. */
    Spreader spreader() {
        return new Spreader(Spreader.SIX_POINTS, span, size / 2 + size / 8, size);
    }

    private double[] tails(List<Flow> flows) {
        double[] sum = new double[size];
        for (Flow flow : flows) {
            double[] tails = spread.get(flow);
            if (tails == null) {
                Spreader spreader = spreader();
                flow.spread(spreader);
                tails = spreader.finish();
                if ((spread.size() + 1L) * size <= MOST_KEPT_POINTS) {
                    spread.put(flow, tails);
                }
            }
            Vectors.addScaled(1, tails, sum);
        }
        return sum;
    }

    /** The spectrum of Σ number × (1 - z^payment) over the flows: the exponent of their Poisson total. */
    double[] exponent(List<Flow> flows) {
        return exponent(tails(flows));
    }

    double[] exponent(double[] tails) {
        double[] spectrum = forward(tails);
        Fourier.multiply(spectrum, factors().step(), spectrum);
        return spectrum;
    }

    /** The spectrum of Σ number × payment × z^payment over the flows. */
    double[] sizeBiased(List<Flow> flows) {
        return sizeBiased(tails(flows));
    }

    double[] sizeBiased(double[] tails) {
        double[] weighted = new double[size];
        for (int k = 0; k < size; k++) {
            weighted[k] = point(k, size) * span * (tails[(k - 1) & (size - 1)] - tails[k]);
        }
        return forward(weighted);
    }

    /** The tails of a law, as {@link Spreader} holds them, from the spectrum of 1 - its transform. */
    double[] tailsFrom(double[] complement) {
        double[] step = factors().step();
        double[] spectrum = new double[size + 2];
        for (int k = 0; k < spectrum.length; k += 2) {
            double norm = 1 / (step[k] * step[k] + step[k + 1] * step[k + 1]);
            spectrum[k] = (complement[k] * step[k] + complement[k + 1] * step[k + 1]) * norm;
            spectrum[k + 1] = (complement[k + 1] * step[k] - complement[k] * step[k + 1]) * norm;
        }
        return inverse(spectrum);
    }

    private double[] forward(double[] values) {
        double[] damping = factors().damping();
        double[] damped = new double[size + 2];
        for (int k = 0; k < size; k++) {
            damped[k] = values[k] * damping[k];
        }
        return Spectra.forwardInPlace(damped);
    }

    /** The sequence that has a spectrum. Entries that the spectrum lacks are zero. */
    double[] inverse(double[] spectrum) {
        double[] damping = factors().damping();
        double[] values = Spectra.inverse(spectrum, size);
        for (int k = 0; k < size; k++) {
            values[k] /= damping[k];
        }
        return values;
    }
}
