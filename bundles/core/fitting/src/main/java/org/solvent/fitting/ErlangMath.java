package org.solvent.fitting;

import org.apache.commons.math3.special.Gamma;
import org.solvent.api.law.PhaseTypes;

/** Erlang probabilities in logarithms, so that no shape or amount can underflow them. */
final class ErlangMath {
    private static final double[] LOG_FACTORIALS = new double[PhaseTypes.MAX_ORDER + 2];

    private ErlangMath() {}

    static double logFactorial(int n) {
        // Threads that race here write the same value.
        if (n > 1 && LOG_FACTORIALS[n] == 0) {
            LOG_FACTORIALS[n] = Gamma.logGamma(n + 1.0);
        }
        return LOG_FACTORIALS[n];
    }

    /** The logarithm of the density at y, for rate 1. */
    static double logDensity(int shape, double y) {
        return (shape - 1) * Math.log(y) - y - logFactorial(shape - 1);
    }

    /** log P(X &gt; y) for rate 1: a Poisson sum, taken from its largest term outwards. */
    static double logSurvival(int shape, double y) {
        double sum = 1;
        double term = 1;
        if (y >= shape) {
            for (int k = shape - 1; k > 0 && term > 1e-17; k--) {
                term *= k / y;
                sum += term;
            }
            return logDensity(shape, y) + Math.log(sum);
        }
        for (int k = shape + 1; term > 1e-17; k++) {
            term *= y / k;
            sum += term;
        }
        return Math.log1p(-Math.exp(logDensity(shape + 1, y)) * sum);
    }
}
