package org.solvent.dynamics.scale;

import org.solvent.api.engine.NoSolverException;
import org.solvent.numerics.Lanes;

/**
 * Sums of w / (p - z) + conj(w) / (conj(p) - z) over poles p, for one z in each lane. A pole and its mirror image share
 * one division, and leave only real multiples to add. For one thread.
 */
final class MirroredPoles {
    /** The division takes a pole to the fourth power, and past this its terms would vanish unnoticed. */
    private static final double FURTHEST = 1e75;

    private final Lanes points;
    private final double centre;
    private final Lanes inverse;
    private double poleRe;
    private double poleIm;

    /** Numerators are expanded about {@code centre}, so the real part of the poles, or of the points, should be near it. */
    MirroredPoles(Lanes points, double centre) {
        this.points = points;
        this.centre = centre;
        inverse = new Lanes(points.width());
    }

    /** Makes p the pole in hand. */
    void moveTo(double re, double im) {
        if (Math.abs(re) + Math.abs(im) > FURTHEST) {
            throw new NoSolverException("the capital is too near zero for its series");
        }
        poleRe = re;
        poleIm = im;
        double[] outRe = inverse.re;
        double[] outIm = inverse.im;
        double[] pointRe = points.re;
        double[] pointIm = points.im;
        for (int k = 0; k < outRe.length; k++) {
            double x = pointRe[k] - re;
            double y = pointIm[k];
            outRe[k] = x * x - (y - im) * (y + im);
            outIm[k] = 2 * x * y;
        }
        inverse.invert();
    }

    /** One sum, with weights of its own. */
    final class Sum {
        private final Lanes constant = new Lanes(points.width());
        private final Lanes linear = new Lanes(points.width());

        /** Adds half the pair of terms of the pole in hand, with the weight w. */
        void add(double re, double im) {
            constant.addScaled(re * (poleRe - centre) + im * poleIm, inverse);
            linear.addScaled(-re, inverse);
        }

        Lanes value() {
            Lanes value = constant.shifted(0);
            value.addProduct(points.shifted(-centre), linear);
            return value;
        }
    }
}
