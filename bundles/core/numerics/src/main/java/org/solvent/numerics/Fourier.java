package org.solvent.numerics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** Fast Fourier transforms whose lengths are powers of two. Any thread may call them. */
public final class Fourier {
    private static final int LARGEST_KEPT = 1 << 20;
    private static final Map<Integer, DoubleFFT_1D> PLANS = new ConcurrentHashMap<>();

    static {
        // The callers share out the work; the library's own threads would outlive the bundle.
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
        CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
    }

    private Fourier() {}

    /** The least power of two that is at least the length, and at least 2. */
    public static int sizeFor(int length) {
        return Math.max(2, Integer.highestOneBit(Math.max(1, length - 1)) << 1);
    }

    private static DoubleFFT_1D plan(int size) {
        return size > LARGEST_KEPT ? new DoubleFFT_1D(size) : PLANS.computeIfAbsent(size, DoubleFFT_1D::new);
    }

    /** Replaces x by Σ x[k] exp(-2πijk / n). Real and imaginary parts alternate. */
    public static void forward(double[] complex) {
        plan(complex.length / 2).complexForward(complex);
    }

    /** Undoes {@link #forward}. */
    public static void inverse(double[] complex) {
        plan(complex.length / 2).complexInverse(complex, true);
    }

    /**
     * Transforms the first {@code size} entries of a real sequence in place. Entries 2j and 2j + 1 become the parts of
     * term j, for j below size / 2; but entry 1 becomes term size / 2, which like term 0 is real.
     */
    public static void realForward(double[] values, int size) {
        plan(size).realForward(values);
    }

    /** Undoes {@link #realForward}. */
    public static void realInverse(double[] values, int size) {
        plan(size).realInverse(values, true);
    }

    /** out = a × b, entry by entry, for complex vectors whose parts alternate. Either may be out. */
    public static void multiply(double[] a, double[] b, double[] out) {
        for (int k = 0; k < out.length; k += 2) {
            double re = a[k] * b[k] - a[k + 1] * b[k + 1];
            out[k + 1] = a[k] * b[k + 1] + a[k + 1] * b[k];
            out[k] = re;
        }
    }

    /** The transform of a real sequence, padded with zeros. */
    public static double[] ofReal(double[] values, int size) {
        double[] complex = new double[2 * size];
        for (int k = 0; k < Math.min(size, values.length); k++) {
            complex[2 * k] = values[k];
        }
        forward(complex);
        return complex;
    }
}
