package org.solvent.dynamics.scale;

import org.apache.commons.math3.complex.Complex;
import org.solvent.numerics.Lanes;

/**
 * Two functions of the capital u, or their slopes, at each of some rates q. Both are bounded, unlike the scale function
 * W, whose transform is 1 / (κ(s) - q).
 *
 * @param ruin E[exp(-qτ)] without a barrier, whose transform is (G(s) - G(Φ)) / (κ(s) - q)
 * @param remainder exp(Φu) / κ'(Φ) - W(u), where there is a barrier
 */
record ScaleFunctions(Lanes ruin, Lanes remainder) {
    static ScaleFunctions values(Exponent exponent, Rates rates, double capital, int level) {
        return capital == 0 ? atZero(exponent, rates) : invert(exponent, rates, capital, level, false);
    }

    static ScaleFunctions slopes(Exponent exponent, Rates rates, double capital, int level) {
        return invert(exponent, rates, capital, level, true);
    }

    private static ScaleFunctions atZero(Exponent exponent, Rates rates) {
        Lanes ruin = Lanes.filled(rates.count(), 1);
        ruin.addScaled(-exponent.scaleAtZero(), rates.margins());
        return new ScaleFunctions(ruin, rates.residues().shifted(-exponent.scaleAtZero()));
    }

    private static ScaleFunctions invert(Exponent exponent, Rates rates, double capital, int level, boolean slopes) {
        Lanes scale = new Lanes(rates.count());
        Lanes ruin = new Lanes(rates.count());
        Lanes growth = new Lanes(rates.count());
        Lanes inverse = new Lanes(rates.count());
        double impulse = 0;
        for (CapitalSeries.Term term : CapitalSeries.at(capital, level)) {
            Complex s = term.node();
            Complex margin = exponent.margin(s.getReal(), s.getImaginary());
            Complex power = s.multiply(margin);
            Complex weight = (slopes ? term.weight().multiply(s) : term.weight()).multiply(0.5);
            Complex weighted = weight.multiply(margin);
            impulse += term.weight().getReal();
            // The functions are complex, so the nodes below the real axis are no mirror of those above.
            for (int side = -1; side <= 1; side += 2) {
                setInverse(inverse, power.getReal(), side * power.getImaginary(), rates.rates());
                scale.addScaled(weight.getReal(), side * weight.getImaginary(), inverse);
                ruin.addScaled(weighted.getReal(), side * weighted.getImaginary(), inverse);
                if (exponent.surplus.hasBarrier()) {
                    setInverse(inverse, s.getReal(), side * s.getImaginary(), rates.roots());
                    growth.addScaled(weight.getReal(), side * weight.getImaginary(), inverse);
                }
            }
        }
        inverse.setProduct(scale, rates.margins());
        ruin.addScaled(-1, inverse);
        growth.setProduct(growth, rates.residues());
        growth.addScaled(-1, scale);
        if (slopes) {
            // A slope's transform is s times the function's, less its value at zero.
            ScaleFunctions start = atZero(exponent, rates);
            ruin.addScaled(-impulse, start.ruin);
            growth.addScaled(-impulse, start.remainder);
        }
        return new ScaleFunctions(ruin, growth);
    }

    /** out = 1 / (re + i × im - less). */
    private static void setInverse(Lanes out, double re, double im, Lanes less) {
        out.setScaled(-1, less);
        for (int k = 0; k < out.width(); k++) {
            out.re[k] += re;
        }
        for (int k = 0; k < out.width(); k++) {
            out.im[k] += im;
        }
        out.invert();
    }
}
