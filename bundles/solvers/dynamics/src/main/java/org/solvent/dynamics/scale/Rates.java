package org.solvent.dynamics.scale;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.solvent.numerics.ExponentRoot;
import org.solvent.numerics.Lanes;

/**
 * Discount rates q on a vertical line, one in each lane, with what depends on them alone.
 *
 * @param roots Φ(q), the root of κ(s) = q
 * @param margins G(Φ)
 * @param residues 1 / κ'(Φ)
 */
record Rates(Lanes rates, Lanes roots, Lanes margins, Lanes residues) {
    /** One root in so many is followed up from the real axis. Those between start from a straight line. */
    private static final int STRIDE = 12;

    /** Newton's method doubles the digits, so a step this small leaves a root, and a slope, that are right to rounding. */
    private static final double SETTLED = 1e-14;

    private static final int MOST_STEPS = 6;

    static Rates of(Exponent exponent, double realPart, double spacing, int count) {
        Rates found = new Rates(Lanes.filled(count, realPart), new Lanes(count), new Lanes(count), new Lanes(count));
        if (realPart == 0) {
            found.margins.fill(exponent.surplus.drift());
            return found;
        }
        Arrays.setAll(found.rates.im, k -> k * spacing);
        found.follow(exponent, STRIDE);
        if (!found.polish(exponent)) {
            found.follow(exponent, 1);
            found.residues.set(exponent.tangents(found.roots).slopes());
            found.residues.invert();
        }
        found.margins.set(found.roots);
        found.margins.invert();
        found.margins.setProduct(found.margins, found.rates);
        return found;
    }

    private void follow(Exponent exponent, int stride) {
        ExponentRoot follower =
                new ExponentRoot(exponent::margin, rates.re[0], rates.re[0] / exponent.surplus.premium());
        put(roots, 0, follower.moveTo(0));
        for (int from = 0; from < count() - 1; ) {
            // The roots bend most near the real axis.
            int to = Math.min(count() - 1, from + Math.min(stride, 1 + from / 2));
            put(roots, to, follower.moveTo(rates.im[to]));
            for (int k = from + 1; k < to; k++) {
                double share = (k - from) / (double) (to - from);
                roots.re[k] = roots.re[from] + share * (roots.re[to] - roots.re[from]);
                roots.im[k] = roots.im[from] + share * (roots.im[to] - roots.im[from]);
            }
            from = to;
        }
    }

    /** Whether Newton's method settles in every lane. Only one root has a positive real part, so it is then Φ. */
    private boolean polish(Exponent exponent) {
        Lanes step = new Lanes(count());
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            Exponent.Tangents tangents = exponent.tangents(roots);
            residues.set(tangents.slopes());
            residues.invert();
            step.setProduct(roots, tangents.margins());
            step.addScaled(-1, rates);
            step.setProduct(step, residues);
            roots.addScaled(-1, step);
            if (IntStream.range(0, count()).allMatch(k -> roots.re[k] > 0 && step.abs(k) <= SETTLED * roots.abs(k))) {
                return true;
            }
        }
        return false;
    }

    static void put(Lanes lanes, int lane, Complex value) {
        lanes.re[lane] = value.getReal();
        lanes.im[lane] = value.getImaginary();
    }

    static Complex get(Lanes lanes, int lane) {
        return new Complex(lanes.re[lane], lanes.im[lane]);
    }

    int count() {
        return rates.width();
    }
}
