package org.solvent.aggregate;

/**
 * One complex number for each value of the shared factor, at one frequency: first the transform's log, and then its term
 * in the average. For one thread.
 *
 * @param count the values of the factor below those at which the transform is faint
 */
record FactorTerms(GammaFactor.Rule rule, int count, double[] re, double[] im) {
    static FactorTerms zeros(GammaFactor.Rule rule, int count) {
        return new FactorTerms(rule, count, new double[count], new double[count]);
    }

    double factor(int k) {
        return rule.nodes()[k];
    }

    Complex at(int k) {
        return new Complex(re[k], im[k]);
    }

    void add(int k, Complex value) {
        re[k] += value.re();
        im[k] += value.im();
    }

    /** Turns the logs into weighted terms, and gives one less their sum, to the digits of a sum that is nearly one. */
    Complex exponentiate() {
        double[] weights = rule.weights();
        double sumRe = 0;
        double sumIm = 0;
        for (int k = 0; k < count; k++) {
            Complex less = at(k).expm1();
            sumRe -= weights[k] * less.re();
            sumIm -= weights[k] * less.im();
            re[k] = weights[k] * less.re() + weights[k];
            im[k] = weights[k] * less.im();
        }
        for (int k = count; k < weights.length; k++) {
            sumRe += weights[k];
        }
        return new Complex(sumRe, sumIm);
    }
}
