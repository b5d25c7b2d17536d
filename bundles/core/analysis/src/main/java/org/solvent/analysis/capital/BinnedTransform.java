package org.solvent.analysis.capital;

import org.apache.commons.math3.complex.Complex;
import org.solvent.fitting.candidates.BinnedLaw;

/** T(s) = ∫ exp(-sx) P(X &gt; x) dx in closed form, for a binned law whose survival function is straight in each cell. */
final class BinnedTransform {
    private final double[] starts;
    private final double[] slopes;
    /** The jumps of the survival function at the knots. */
    private final double[] jumps;
    /** ∫ xⁿ P(X &gt; x) / n! up to each knot. */
    private final double[][] moments;

    /** The basis has the law's knots in another unit. No claim costs more than the cap, which is a knot or infinite. */
    BinnedTransform(KnotBasis basis, BinnedLaw law, double cap) {
        int cells = basis.knots.length - 1;
        starts = new double[cells + 1];
        slopes = new double[cells + 1];
        jumps = new double[cells + 1];
        moments = new double[cells + 1][KnotBasis.POWERS];
        double end = 0;
        for (int cell = 0; cell < cells; cell++) {
            boolean paid = law.knots()[cell] < cap;
            double average = paid ? law.average()[cell] : 0;
            double fall = paid ? fall(law, cell) : 0;
            slopes[cell] = -fall / (basis.knots[cell + 1] - basis.knots[cell]);
            starts[cell] = average + fall / 2;
            jumps[cell] = starts[cell] - end;
            end = average - fall / 2;
            for (int n = 0; n < KnotBasis.POWERS; n++) {
                moments[cell + 1][n] =
                        moments[cell][n] + average * basis.flat[cell][n] + slopes[cell] * basis.sloping[cell][n];
            }
        }
        starts[cells] = end;
    }

    /** The fall across a cell; but less where the claims lie at one end of it, or the line would overshoot them. */
    private static double fall(BinnedLaw law, int cell) {
        double above = law.survival()[cell] - law.average()[cell];
        double below = law.average()[cell] - law.survival()[cell + 1];
        return Math.max(0, Math.min(above + below, 4 * Math.min(above, below)));
    }

    Complex at(KnotBasis.Node s) {
        int first = s.first();
        double re = 0;
        double im = 0;
        for (int n = KnotBasis.POWERS - 1; n >= 0; n--) {
            double next = moments[first][n] - (re * s.re() - im * s.im());
            im = -(re * s.im() + im * s.re());
            re = next;
        }
        double jumpRe = 0;
        double jumpIm = 0;
        double bendRe = 0;
        double bendIm = 0;
        for (int k = 0; k < s.decayRe().length; k++) {
            double jump = k == 0 ? starts[first] : jumps[first + k];
            double bend = slopes[first + k] - (k == 0 ? 0 : slopes[first + k - 1]);
            jumpRe += jump * s.decayRe()[k];
            jumpIm += jump * s.decayIm()[k];
            bendRe += bend * s.decayRe()[k];
            bendIm += bend * s.decayIm()[k];
        }
        double norm = s.re() * s.re() + s.im() * s.im();
        double overRe = s.re() / norm;
        double overIm = -s.im() / norm;
        jumpRe += bendRe * overRe - bendIm * overIm;
        jumpIm += bendRe * overIm + bendIm * overRe;
        return new Complex(re + jumpRe * overRe - jumpIm * overIm, im + jumpRe * overIm + jumpIm * overRe);
    }

    /** E[min(X, x)] and E[min(X, x)²] at a knot. */
    double[] limitedMoments(int knot) {
        return new double[] {moments[knot][0], 2 * moments[knot][1]};
    }
}
