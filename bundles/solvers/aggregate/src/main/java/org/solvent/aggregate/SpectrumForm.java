package org.solvent.aggregate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How the spectra of a tower's amounts are held while they are built.
 *
 * @param grid null if only moments are wanted
 * @param length how many entries of a spectrum can matter to the total
 * @param biased whether as many follow for the law with each mass multiplied by its amount. They cannot be had later from
 *     a spectrum that was cut short.
 */
record SpectrumForm(@Nullable Grid grid, int length, boolean biased) {
    static final SpectrumForm NONE = new SpectrumForm(null, 0, false);

    int width() {
        return biased ? 2 * length : length;
    }

    /** An amount that is always zero. */
    double[] ofZero() {
        return Arrays.copyOf(Spectra.ones(length), width());
    }

    /** One payment, drawn from what was spread, whose whole mass is given. */
    double[] of(@Nullable Spreader spreader, double mass) {
        double[] spectrum = ofZero();
        if (grid == null || spreader == null) {
            return spectrum;
        }
        double[] tails = spreader.finish();
        double[] exponent = grid.exponent(tails);
        for (int k = 0; k < length; k++) {
            spectrum[k] -= exponent[k] / mass;
        }
        if (biased) {
            double[] weighted = grid.sizeBiased(tails);
            for (int k = 0; k < length; k++) {
                spectrum[length + k] = weighted[k] / mass;
            }
        }
        return spectrum;
    }

    /** Adds a multiple of the spectrum of two independent amounts' sum. */
    void addSum(double weight, double[] a, double[] b, double[] mixture) {
        addProduct(weight, a, 0, b, 0, mixture);
        if (biased) {
            addProduct(weight, a, length, b, 0, mixture);
            addProduct(weight, a, 0, b, length, mixture);
        }
    }

    private void addProduct(double weight, double[] a, int inA, double[] b, int inB, double[] sum) {
        int inSum = inA + inB;
        for (int k = 0; k < length; k += 2) {
            sum[inSum + k] += weight * (a[inA + k] * b[inB + k] - a[inA + k + 1] * b[inB + k + 1]);
            sum[inSum + k + 1] += weight * (a[inA + k] * b[inB + k + 1] + a[inA + k + 1] * b[inB + k]);
        }
    }
}
