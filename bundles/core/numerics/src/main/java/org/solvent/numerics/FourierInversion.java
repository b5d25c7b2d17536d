package org.solvent.numerics;

/**
 * Laplace inversion by a Fourier series that is tapered with a Gaussian. Unlike {@link EulerInversion}, one set of
 * nodes serves a whole range of points. Immutable.
 *
 * <p>With the period P and the damping A, the nodes are s<sub>k</sub> = (A + 2πik) / P, and f(x) is about the real part
 * of (2 / P) Σ σ<sub>k</sub> exp(s<sub>k</sub>x) F(s<sub>k</sub>), with the first term halved. That is f smoothed by a
 * kernel that narrows as the terms grow, so only f near x sets how fast it converges. Aliasing adds about
 * exp(-A) f(x + P), and rounding errors grow by exp(Ax / P).
 */
public final class FourierInversion {
    /** The truncation error is judged from this many bands of terms, the last first. */
    public static final int BANDS = 3;

    /** The share of the terms in each band. */
    private static final double BAND_SHARE = 1.0 / 8;
    /**
     * What the size of each band counts for. At a jump, the slowest case, the error is then just covered, and at a kink
     * three times over.
     */
    private static final double[] BAND_WEIGHTS = {4, 4, 1};
    /** The Gaussian is cut off this many of its widths beyond where it has fallen to exp(-A). */
    private static final double TAPER_MARGIN = 0.4;
    /** Each end of the taper leaks its first step over 4 sin²(πx / P). This is both, down to a point at P / 14. */
    private static final double LEAK = 10;
    /** A rotating phase is computed afresh this often, so that its rounding does not gather. */
    private static final int FRESH_PHASE = 32;

    private final double period;
    private final double damping;
    private final double[] taper;
    private final double[][] bands;

    /**
     * Creates the inversion for points up to half the period.
     *
     * @param terms at least {@link #termsFor} the smallest point
     */
    public FourierInversion(double period, double damping, int terms) {
        this.period = period;
        this.damping = damping;
        int shift = (int) (BAND_SHARE * terms);
        int length = terms - BANDS * shift;
        double[] left = new double[length + 1];
        for (int k = length - 1; k >= 0; k--) {
            double widths = halfTaper(damping) * (2.0 * k + 1 - length) / length;
            left[k] = left[k + 1] + Math.exp(-widths * widths);
        }
        double[][] tapers = new double[BANDS + 1][terms];
        for (int band = 0; band <= BANDS; band++) {
            for (int k = 0; k < terms; k++) {
                tapers[band][k] = left[Math.max(0, Math.min(length, k - (BANDS - band) * shift))] / left[0];
            }
        }
        taper = tapers[0];
        bands = new double[BANDS][];
        for (int band = 0; band < BANDS; band++) {
            bands[band] = tapers[band].clone();
            Vectors.addScaled(-1, tapers[band + 1], bands[band]);
        }
    }

    private static double halfTaper(double damping) {
        return Math.sqrt(damping) + TAPER_MARGIN;
    }

    /** The terms that a function needs if it is smooth above zero, at a point that is a given share of the period. */
    public static int termsFor(double damping, double share) {
        // The kernel must fade between the point and the jump at zero, which the damping magnifies.
        double width = Math.sqrt(damping * (1 + share)) / (Math.PI * share);
        return (int) Math.ceil(2 * halfTaper(damping) * width / (1 - BANDS * BAND_SHARE));
    }

    public int terms() {
        return taper.length;
    }

    /** The real part of every node. */
    public double abscissa() {
        return damping / period;
    }

    /** The imaginary part of a node. */
    public double frequency(int node) {
        return 2 * Math.PI * node / period;
    }

    /** σ at a node. */
    public double taper(int node) {
        return taper[node];
    }

    /** What a node counts for in a band. */
    public double band(int band, int node) {
        return bands[band][node];
    }

    /** P times what multiplies the transform at each node, before the taper. */
    public Lanes weights(double x) {
        Lanes weights = new Lanes(terms());
        double gain = 2 * Math.exp(damping * (x / period));
        double turn = 2 * Math.PI * (x / period);
        double cos = Math.cos(turn);
        double sin = Math.sin(turn);
        for (int k = 0; k < terms(); k++) {
            boolean fresh = k % FRESH_PHASE == 0;
            weights.re[k] = fresh ? gain * Math.cos(k * turn) : weights.re[k - 1] * cos - weights.im[k - 1] * sin;
            weights.im[k] = fresh ? gain * Math.sin(k * turn) : weights.re[k - 1] * sin + weights.im[k - 1] * cos;
        }
        weights.re[0] /= 2;
        return weights;
    }

    /**
     * Inverts a real function's transform. The error is that of truncation alone.
     *
     * @param weights from {@link #weights}, at the point
     * @param transform the transform at the nodes, divided by the period so that it has no unit
     */
    public Bounded invert(Lanes weights, Lanes transform) {
        Lanes terms = new Lanes(terms());
        terms.setProduct(weights, transform);
        double[] sizes = new double[BANDS];
        for (int band = 0; band < BANDS; band++) {
            // The modulus, because the real part alone can vanish by chance.
            double re = Vectors.dot(bands[band], terms.re);
            double im = Vectors.dot(bands[band], terms.im);
            sizes[band] = Math.sqrt(re * re + im * im);
        }
        // Cutting the Gaussian off leaks a little of the jump at zero. The bands leak alike, so they need not show it.
        double leak = LEAK * taper[terms() - 1] * terms.abs((int) (BANDS * BAND_SHARE * terms()));
        return new Bounded(Vectors.dot(taper, terms.re), truncation(sizes) + leak);
    }

    /** The error of stopping the series, estimated from above from the modulus of each band's sum. */
    public static double truncation(double[] bandSizes) {
        return Vectors.dot(BAND_WEIGHTS, bandSizes);
    }
}
