package org.solvent.analysis.capital;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.solvent.numerics.Vectors;

/**
 * What a record of counts leaves unknown: the long-run frequency, and how much each year's own frequency varies around
 * it. A year's count is negative binomial, or Poisson if there is no such variation.
 */
public final class FrequencyPosterior {
    /** Fewer whole years than this cannot tell their variation from the prior. */
    public static final int FEWEST_YEARS = 3;

    /** Poisson counts are presumed, so that a small book does not pay much for a variation that it cannot rule out. */
    private static final double PRIOR_OF_POISSON = 0.8;
    /** The mean of the exponential prior of a coefficient of variation other than zero. */
    private static final double PRIOR_CV = 0.15;
    /** The coefficients of variation tried: zero, then a geometric ladder from 0.002 to 2. */
    private static final double[] CVS = IntStream.range(-1, 50)
            .mapToDouble(k -> k < 0 ? 0 : 0.002 * Math.pow(1.15, k))
            .toArray();

    /** A frequency that the user gave. */
    public static final FrequencyPosterior KNOWN = new FrequencyPosterior(Double.POSITIVE_INFINITY, 1);

    private final double claims;
    private final double years;
    private final double[] cumulated;

    /** Takes a record of so many claims in so many years, with no dates. */
    public FrequencyPosterior(double claims, double years) {
        this(claims, years, new double[0], new double[0], 1);
    }

    /**
     * Takes a record with dates.
     *
     * @param counts the claims in each of its whole years
     * @param expected what the estimated intensity expects in each
     * @param parameters those of that intensity
     */
    public FrequencyPosterior(double claims, double years, double[] counts, double[] expected, int parameters) {
        this.claims = claims;
        this.years = years;
        double[] priors =
                Arrays.stream(CVS).map(cv -> cv * Math.exp(-cv / PRIOR_CV)).toArray();
        priors = Vectors.scaled(Vectors.normalised(priors), counts.length < FEWEST_YEARS ? 0 : 1 - PRIOR_OF_POISSON);
        priors[0] = PRIOR_OF_POISSON;
        double[] logs = new double[CVS.length];
        for (int k = 0; k < CVS.length; k++) {
            logs[k] = Math.log(priors[k]) + logEvidence(CVS[k] * CVS[k], counts, expected, parameters);
        }
        double top = Arrays.stream(logs).max().orElseThrow();
        cumulated = Vectors.normalised(
                Arrays.stream(logs).map(log -> Math.exp(log - top)).toArray());
        for (int k = 1; k < cumulated.length; k++) {
            cumulated[k] += cumulated[k - 1];
        }
    }

    /** The counts' likelihood without its factorials, with the intensity integrated out by Laplace's method. */
    private double logEvidence(double variance, double[] counts, double[] expected, int parameters) {
        double sum = counts.length == 0 ? 0 : parameters * Math.log(1 / claims + variance / years) / 2;
        for (int k = 0; k < counts.length; k++) {
            sum += variance == 0
                    ? -expected[k]
                    : Gamma.logGamma(counts[k] + 1 / variance)
                            - Gamma.logGamma(1 / variance)
                            + counts[k] * Math.log(variance)
                            - (counts[k] + 1 / variance) * Math.log1p(variance * expected[k]);
        }
        return sum;
    }

    /** The median of the coefficient of variation of a year's own frequency, which is zero unless the counts say otherwise. */
    public double cv() {
        return Math.sqrt(yearVariance(0.5));
    }

    /** The square of that coefficient, at a share of its posterior. */
    double yearVariance(double share) {
        double cv = CVS[Math.min(CVS.length - 1, Vectors.countBelow(cumulated, share))];
        return cv * cv;
    }

    /**
     * The true frequency over the estimated one at a share of its gamma posterior, by Wilson and Hilferty's formula.
     *
     * @param leverage the variance of the estimate over that of the record's mean: above 1 if a trend is carried on
     */
    double factor(double share, double yearVariance, double leverage) {
        double ninth = Math.min(1, leverage * (1 / claims + yearVariance / years)) / 9;
        double score = Math.sqrt(2) * Erf.erfInv(2 * share - 1);
        return Math.pow(Math.max(ninth, 1 - ninth + score * Math.sqrt(ninth)), 3);
    }
}
