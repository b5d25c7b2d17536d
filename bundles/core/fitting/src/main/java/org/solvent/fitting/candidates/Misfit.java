package org.solvent.fitting.candidates;

import org.apache.commons.math3.special.Gamma;

/**
 * How far the claims in some bands of amount lie from a law.
 *
 * @param deviance about chi-squared if the law is right
 * @param freedom the bands, less the law's parameters
 */
public record Misfit(double deviance, int freedom) {
    /** Zero on average if the law is right, however many bands it covers; so laws of different ranges can be compared. */
    double logEvidence() {
        return (freedom - deviance) / 2;
    }

    /** The chance of as large a deviance if the law is right. */
    public double pValue() {
        return Double.isFinite(deviance)
                ? Gamma.regularizedGammaQ(Math.max(1, freedom) / 2.0, Math.max(0, deviance) / 2)
                : 0;
    }
}
