package org.solvent.dynamics.scale;

import org.apache.commons.math3.complex.Complex;
import org.solvent.numerics.ExponentRoot;
import org.solvent.numerics.Lanes;

/**
 * Discount rates q on a vertical line, one in each lane, with what depends on them alone.
 *
 * @param roots Φ(q), the root of κ(s) = q
 * @param margins G(Φ)
 * @param residues 1 / κ'(Φ), where there is a barrier
 */
record Rates(Lanes rates, Lanes roots, Lanes margins, Lanes residues) {
    static Rates of(Exponent exponent, double realPart, double spacing, int count) {
        Rates found = new Rates(Lanes.filled(count, realPart), new Lanes(count), new Lanes(count), new Lanes(count));
        if (realPart == 0) {
            found.margins.fill(exponent.surplus.drift());
            return found;
        }
        ExponentRoot follower = new ExponentRoot(exponent::margin, realPart, realPart / exponent.surplus.premium());
        for (int k = 0; k < count; k++) {
            found.rates.im[k] = k * spacing;
            Complex root = follower.moveTo(k * spacing);
            put(found.roots, k, root);
            put(found.margins, k, new Complex(realPart, k * spacing).divide(root));
            if (exponent.surplus.hasBarrier()) {
                put(found.residues, k, exponent.slope(root).reciprocal());
            }
        }
        return found;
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
