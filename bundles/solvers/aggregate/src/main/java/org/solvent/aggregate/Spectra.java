package org.solvent.aggregate;

import java.util.Arrays;
import org.solvent.numerics.Fourier;

/** Transforms of real sequences: the frequencies from zero to half the size, with their two parts in turn. */
final class Spectra {
    private Spectra() {}

    /** The spectrum of an amount that is always zero. */
    static double[] ones(int length) {
        double[] ones = new double[length];
        for (int k = 0; k < length; k += 2) {
            ones[k] = 1;
        }
        return ones;
    }

    /** Transforms a sequence whose size is a power of two, in an array with two more places. */
    static double[] forwardInPlace(double[] values) {
        int size = values.length - 2;
        Fourier.realForward(values, size);
        values[size] = values[1];
        values[1] = 0;
        return values;
    }

    /** The sequence that has a spectrum. Entries that the spectrum lacks are zero. */
    static double[] inverse(double[] spectrum, int size) {
        double[] values = Arrays.copyOf(spectrum, size);
        values[1] = spectrum.length > size ? spectrum[size] : 0;
        Fourier.realInverse(values, size);
        return values;
    }

    /** sum += weight × a × b, entry by entry. */
    static void addProduct(double weight, double[] a, double[] b, double[] sum) {
        for (int k = 0; k < sum.length; k += 2) {
            sum[k] += weight * (a[k] * b[k] - a[k + 1] * b[k + 1]);
            sum[k + 1] += weight * (a[k] * b[k + 1] + a[k + 1] * b[k]);
        }
    }
}
