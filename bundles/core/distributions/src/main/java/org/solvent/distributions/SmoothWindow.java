package org.solvent.distributions;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.solvent.api.law.Law;
import org.solvent.numerics.Fourier;
import org.solvent.numerics.FourierInversion;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Ripples;
import org.solvent.numerics.TailTransform;

/**
 * The sum of claims of any law, by inverting its Laplace transform onto a fine grid. The claims are not rounded, so
 * their number does not gather an error. Where the sum has mass near zero, the window is not accurate there.
 */
final class SmoothWindow implements CompoundWindow {
    /** A window from zero serves down to 2^-this of its width. */
    static final int DOUBLINGS = 3;

    /** Terms are added until the error is below this, which a bound on ruin would not notice. */
    private static final double ACCURACY = 1e-10;

    private static final int FEWEST_TERMS = 256;
    private static final int GROWTH = 4;
    private static final int MOST_TERMS = 1 << 14;
    /** About a fifth of a second of the claims' transform. */
    private static final long MOST_EFFORT = 2_000_000;
    /** The grid has this many points to the shortest wave, and no fewer than the least: cubics then keep ten digits. */
    private static final int POINTS_PER_WAVE = 16;

    private static final int FEWEST_POINTS = 1 << 15;
    /** A cubic through four points errs by up to 3 / 128 of their fourth difference; this is about twice that. */
    private static final double CUBIC_ERROR = 0.05;
    /** A ripple's height is the density over its frequency, times this: π for the steps of a lattice, and a margin. */
    private static final double RIPPLE_HEIGHT = 5;

    private final Law claims;
    private final double start;
    /** The part of the survival function that one claim alone gives is this times the claims'. It has no table. */
    private final double alone;

    private final double step;
    private final double[] survival;
    private final double[] limitedMeans;
    private final double[] errors;
    /** The largest error that more terms could remove, and the {@link TailTransform#effort()} of these. */
    private final double unsettled;

    private final long effort;

    /** The sum is all but never below the start. */
    static SmoothWindow of(Count count, Law claims, TailTransform tail, Ripples ripples, double start, double width) {
        for (int terms = FEWEST_TERMS; ; terms *= GROWTH) {
            SmoothWindow window = new SmoothWindow(count, claims, tail, ripples, start, width, terms);
            if (window.unsettled <= ACCURACY || terms == MOST_TERMS || GROWTH * window.effort > MOST_EFFORT) {
                return window;
            }
        }
    }

    private SmoothWindow(
            Count count, Law claims, TailTransform tail, Ripples ripples, double start, double width, int terms) {
        this.claims = claims;
        this.start = start;
        alone = start > 0 ? 0 : count.slope(claims.cdf(0));
        FourierInversion inversion = new FourierInversion(PADDING * width, DAMPING, terms);
        int size = Math.max(FEWEST_POINTS, POINTS_PER_WAVE * terms);
        step = PADDING * width / size;
        Lanes transform = new Lanes(terms);
        Lanes integral = new Lanes(terms);
        double squaredNoise = 0;
        long before = tail.effort();
        for (int k = 0; k < terms; k++) {
            Complex s = new Complex(inversion.abscissa(), inversion.frequency(k));
            Complex node = s.multiply(PADDING * width);
            Complex lessOne = s.multiply(tail.shortOf(0, s.getReal(), s.getImaginary()));
            Complex log = count.logGenerating(lessOne);
            Complex whole = log.add(s.multiply(start)).exp();
            Complex value = lessOne.multiply(alone).add(1).subtract(whole).divide(node);
            set(transform, k, value);
            set(integral, k, value.divide(s));
            squaredNoise += Math.pow((1 + whole.abs() * log.abs()) / node.abs(), 2);
        }
        effort = tail.effort() - before;
        survival = onGrid(transform, inversion::taper, size).re;
        limitedMeans = onGrid(integral, inversion::taper, size).re;
        Lanes[] bands = new Lanes[FourierInversion.BANDS];
        Arrays.setAll(bands, band -> onGrid(transform, k -> inversion.band(band, k), size));
        double last = inversion.frequency(terms);
        double grain = ripples.unseen(
                        ripple -> ripple.frequency() / last,
                        ripple -> RIPPLE_HEIGHT * ripple.strength() / ripple.frequency(),
                        ACCURACY * width)
                .map(Ripples.Unseen::height)
                .orElse(0.0);
        TailTransform.Fit fit = tail.fitFor(inversion.abscissa());
        // An error in the claims' mean shifts the sum by that much for each of them.
        double shift = count.mean() * (fit.areaError() + NOISE * fit.integral());
        double noise = 2 * NOISE * Math.sqrt(squaredNoise);
        errors = new double[size / PADDING + 1];
        double[] sizes = new double[bands.length];
        double worst = 0;
        for (int j = 0; j < errors.length; j++) {
            int at = j;
            Arrays.setAll(sizes, band -> bands[band].abs(at));
            int k = Math.max(0, j - 2);
            double fourth =
                    survival[k] + survival[k + 4] - 4 * (survival[k + 1] + survival[k + 3]) + 6 * survival[k + 2];
            double density = Math.abs(survival[j + 1] - survival[j]) / step;
            double open = FourierInversion.truncation(sizes) + grain * density;
            errors[j] = open
                    + CUBIC_ERROR * Math.abs(fourth)
                    + shift * density
                    + noise * Math.exp(DAMPING * j / size)
                    + Math.abs(survival[j]) * (fit.relativeError() + 1 / Math.expm1(DAMPING));
            worst = start > 0 || j >= errors.length >> DOUBLINGS ? Math.max(worst, open) : worst;
        }
        unsettled = worst;
    }

    private static void set(Lanes lanes, int k, Complex value) {
        lanes.re[k] = value.getReal();
        lanes.im[k] = value.getImaginary();
    }

    /** The sums of a series at the grid's points within the window, and at a few beyond. */
    private static Lanes onGrid(Lanes transform, IntToDoubleFunction taper, int size) {
        double[] complex = new double[2 * size];
        for (int k = 0; k < transform.width(); k++) {
            double weight = (k == 0 ? 1.0 : 2.0) * size * taper.applyAsDouble(k);
            complex[2 * k] = weight * transform.re[k];
            complex[2 * k + 1] = weight * transform.im[k];
        }
        Fourier.inverse(complex);
        Lanes values = new Lanes(size / PADDING + 4);
        for (int j = 0; j < values.width(); j++) {
            double gain = Math.exp(DAMPING * j / size);
            values.re[j] = gain * complex[2 * j];
            values.im[j] = gain * complex[2 * j + 1];
        }
        return values;
    }

    /** The cubic through the four nearest entries of a table. */
    private double read(double[] table, double x) {
        double place = (x - start) / step;
        int k = Math.max(0, (int) place - 1);
        double t = place - k;
        double first = table[k + 1] - table[k];
        double second = table[k + 2] - table[k + 1] - first;
        double third = table[k + 3] - 2 * table[k + 2] + table[k + 1] - second;
        return table[k] + t * (first + (t - 1) / 2 * (second + (t - 2) / 3 * third));
    }

    @Override
    public double survival(double x) {
        return read(survival, x) + (alone == 0 ? 0 : alone * claims.survival(x));
    }

    @Override
    public double error(double x) {
        int k = Math.min(errors.length - 2, (int) ((x - start) / step));
        return Math.max(errors[k], errors[k + 1]);
    }

    @Override
    public double density(double x) {
        double fall = read(survival, x - step / 2) - read(survival, x + step / 2);
        return Math.max(0, fall / step) + (alone == 0 ? 0 : alone * claims.density(x));
    }

    @Override
    public double limitedMean(double x) {
        return start + read(limitedMeans, x) + (alone == 0 ? 0 : alone * claims.limitedMean(x));
    }
}
