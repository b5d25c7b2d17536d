package org.solvent.numerics;

/** The running sum of a {@link TailTransform} at one point s. */
final class TailSum {
    /** exp(-sx) is below rounding once Re(s) x has passed this. */
    static final double FADED = 38;
    /** A Taylor series in z serves up to this modulus. From there on, integration by parts is stable. */
    static final double RADIUS = 3;
    /** The terms of exp(z) above rounding at that radius. */
    static final int TERMS = 29;

    /** At a modulus r, those terms are at most FEWEST_TERMS + TERMS_PER_ROOT × √r. */
    private static final int FEWEST_TERMS = 8;

    private static final double TERMS_PER_ROOT = 12.2;

    final double sRe;
    final double sIm;
    final double modulus;
    double re;
    double im;
    /** The series that were summed. */
    int effort;

    TailSum(double sRe, double sIm) {
        this.sRe = sRe;
        this.sIm = sIm;
        double ratio = sIm / sRe;
        modulus = sRe * Math.sqrt(1 + ratio * ratio);
    }

    /** Turns moments into Taylor coefficients. */
    static double[] overFactorials(double[] moments) {
        double[] coefficients = new double[moments.length];
        double factorial = 1;
        for (int k = 0; k < moments.length; k++) {
            coefficients[k] = moments[k] / factorial;
            factorial *= k + 1;
        }
        return coefficients;
    }

    /** Adds unit × exp(-s × origin) Σ coefficients[k] (-s × unit)<sup>k</sup>. */
    void addTaylor(double[] coefficients, double origin, double unit) {
        int terms = Math.min(TERMS, FEWEST_TERMS + (int) (TERMS_PER_ROOT * Math.sqrt(modulus * unit)));
        addSeries(coefficients, terms, -sRe * unit, -sIm * unit, origin, unit, 0);
    }

    /** Adds factor × exp(-s × place) Σ coefficients[k] z<sup>k</sup>. */
    void addSeries(
            double[] coefficients, int terms, double zRe, double zIm, double place, double factorRe, double factorIm) {
        if (sRe * place > FADED) {
            return;
        }
        effort++;
        double seriesRe = 0;
        double seriesIm = 0;
        for (int k = terms - 1; k >= 0; k--) {
            double next = seriesRe * zRe + (coefficients[k] - seriesIm * zIm);
            seriesIm = seriesRe * zIm + seriesIm * zRe;
            seriesRe = next;
        }
        double size = Math.exp(-sRe * place);
        double cos = size * Math.cos(sIm * place);
        double sin = -size * Math.sin(sIm * place);
        double weightRe = factorRe * cos - factorIm * sin;
        double weightIm = factorRe * sin + factorIm * cos;
        re += weightRe * seriesRe - weightIm * seriesIm;
        im += weightRe * seriesIm + weightIm * seriesRe;
    }
}
