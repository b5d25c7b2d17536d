package org.solvent.dynamics.scale;

import org.solvent.numerics.Lanes;
import org.solvent.numerics.Vectors;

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
        CapitalSeries series = CapitalSeries.at(capital, level);
        Lanes nodes = series.nodes();
        Lanes margins = exponent.margins(nodes);
        Lanes weights = series.weights();
        double impulse = Vectors.sum(weights.re);
        if (slopes) {
            weights.setProduct(weights, nodes);
        }
        Lanes powers = new Lanes(nodes.width());
        powers.setProduct(nodes, margins);
        margins.setProduct(margins, weights);
        // The functions are complex, so the nodes below the real axis add no mirror image of what those above do.
        MirroredPoles poles = new MirroredPoles(rates.rates(), rates.rates().re[0]);
        MirroredPoles.Sum plain = poles.new Sum();
        MirroredPoles.Sum withMargin = poles.new Sum();
        for (int k = 0; k < nodes.width(); k++) {
            poles.moveTo(powers.re[k], powers.im[k]);
            plain.add(weights.re[k], weights.im[k]);
            withMargin.add(margins.re[k], margins.im[k]);
        }
        Lanes scale = plain.value();
        scale.setScaled(-1, scale);
        Lanes ruin = withMargin.value();
        ruin.addProduct(scale, rates.margins());
        if (exponent.surplus.hasBarrier()) {
            scale.addProduct(growth(rates, nodes, weights), rates.residues());
        }
        if (slopes) {
            // A slope's transform is s times the function's, less its value at zero.
            ScaleFunctions start = atZero(exponent, rates);
            ruin.addScaled(-impulse, start.ruin);
            scale.addScaled(-impulse, start.remainder);
        }
        return new ScaleFunctions(ruin, scale);
    }

    /** What the series makes of exp(Φu), whose transform is 1 / (s - Φ). */
    private static Lanes growth(Rates rates, Lanes nodes, Lanes weights) {
        MirroredPoles poles = new MirroredPoles(rates.roots(), nodes.re[0]);
        MirroredPoles.Sum sum = poles.new Sum();
        for (int k = 0; k < nodes.width(); k++) {
            poles.moveTo(nodes.re[k], nodes.im[k]);
            sum.add(weights.re[k], weights.im[k]);
        }
        return sum.value();
    }
}
