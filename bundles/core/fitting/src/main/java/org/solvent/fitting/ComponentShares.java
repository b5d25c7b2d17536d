package org.solvent.fitting;

import java.util.Arrays;
import org.solvent.numerics.Vectors;

/**
 * The E-step: how the claims of a sample divide among the components of an Erlang mixture. It then gives each
 * component's share of the objective that the M-step raises. Thresholds enter through the tangent of -log S, which
 * for a single threshold gives the update of Verbelen and others.
 */
final class ComponentShares {
    /** A component this far below the likeliest one is left out of a sum. */
    private static final double IRRELEVANT = -36;

    private final LikelihoodSample sample;
    private final double[] exactCount;
    private final double[] amountSum;
    private final double[] logSum;
    private final double[][] censoredShare;
    /** For each threshold, log(its claims / the mixture's survival there). */
    private final double[] logExposure;

    private final double logUntruncated;
    private final double[] terms;
    private double logLikelihood;

    ComponentShares(LikelihoodSample sample, ErlangComponents mixture) {
        this.sample = sample;
        int size = mixture.size();
        exactCount = new double[size];
        amountSum = new double[size];
        logSum = new double[size];
        terms = new double[size];
        divideExact(mixture);
        WeightedAmounts censored = sample.censored();
        censoredShare = new double[size][censored.size()];
        for (int c = 0; c < censored.size(); c++) {
            logLikelihood += censored.weights()[c] * logSurvival(mixture, censored.amounts()[c]);
            for (int j = 0; j < size; j++) {
                censoredShare[j][c] = censored.weights()[c] * terms[j];
            }
        }
        WeightedAmounts thresholds = sample.thresholds();
        logExposure = new double[thresholds.size()];
        for (int d = 0; d < logExposure.length; d++) {
            double logSurvival = logSurvival(mixture, thresholds.amounts()[d]);
            logLikelihood -= thresholds.weights()[d] * logSurvival;
            logExposure[d] = Math.log(thresholds.weights()[d]) - logSurvival;
        }
        double untruncated = sample.count() - thresholds.total();
        logUntruncated = untruncated > 1e-9 * sample.count() ? Math.log(untruncated) : Double.NEGATIVE_INFINITY;
    }

    private void divideExact(ErlangComponents mixture) {
        int[] shapes = mixture.shapes();
        double[] rates = mixture.rates();
        double[] constants = new double[terms.length];
        Arrays.setAll(
                constants,
                j -> mixture.logWeights()[j] + shapes[j] * Math.log(rates[j]) - ErlangMath.logFactorial(shapes[j] - 1));
        WeightedAmounts exact = sample.exact();
        for (int i = 0; i < exact.size(); i++) {
            double amount = exact.amounts()[i];
            double log = exact.logs()[i];
            double weight = exact.weights()[i];
            for (int j = 0; j < terms.length; j++) {
                terms[j] = constants[j] + (shapes[j] - 1) * log - rates[j] * amount;
            }
            logLikelihood += weight * normaliseTerms();
            for (int j = 0; j < terms.length; j++) {
                double share = weight * terms[j];
                exactCount[j] += share;
                amountSum[j] += share * amount;
                logSum[j] += share * log;
            }
        }
    }

    private double logSurvival(ErlangComponents mixture, double amount) {
        for (int j = 0; j < terms.length; j++) {
            terms[j] =
                    mixture.logWeights()[j] + ErlangMath.logSurvival(mixture.shapes()[j], mixture.rates()[j] * amount);
        }
        return normaliseTerms();
    }

    /** Turns the terms from logarithms into shares, and returns the logarithm of their sum. */
    private double normaliseTerms() {
        double top = terms[0];
        for (double term : terms) {
            top = term > top ? term : top;
        }
        double sum = 0;
        for (int j = 0; j < terms.length; j++) {
            double gap = terms[j] - top;
            terms[j] = gap < IRRELEVANT ? 0 : gap == 0 ? 1 : Math.exp(gap);
            sum += terms[j];
        }
        double scale = 1 / sum;
        for (int j = 0; j < terms.length; j++) {
            terms[j] *= scale;
        }
        return top + Math.log(sum);
    }

    double logLikelihood() {
        return logLikelihood;
    }

    /** The claims known in full that a component accounts for. */
    double exactClaims(int j) {
        return exactCount[j];
    }

    /** The claims that a component accounts for. */
    double claims(int j) {
        return exactCount[j] + Vectors.sum(censoredShare[j]);
    }

    /** The logarithm of the best weight for a component with this shape and rate, before rescaling. */
    double logWeight(int j, int shape, double rate) {
        return Math.log(claims(j)) - logReach(shape, rate);
    }

    private double logReach(int shape, double rate) {
        double total = logUntruncated;
        for (int d = 0; d < logExposure.length; d++) {
            double term = logExposure[d]
                    + ErlangMath.logSurvival(shape, rate * sample.thresholds().amounts()[d]);
            total = Math.max(total, term) + Math.log1p(Math.exp(-Math.abs(total - term)));
        }
        return total;
    }

    /** A component's share of the objective, with its weight at its best. */
    double objective(int j, int shape, double rate) {
        double value = exactCount[j] * (shape * Math.log(rate) - ErlangMath.logFactorial(shape - 1))
                + (shape - 1) * logSum[j]
                - rate * amountSum[j]
                - claims(j) * logReach(shape, rate);
        for (int c = 0; c < censoredShare[j].length; c++) {
            if (censoredShare[j][c] > 0) {
                value += censoredShare[j][c]
                        * ErlangMath.logSurvival(shape, rate * sample.censored().amounts()[c]);
            }
        }
        return value;
    }

    /** The rate that raises the objective of the components {@code from} up to {@code to}, which share it. */
    double betterRate(int from, int to, int[] shapes, double rate) {
        double stages = 0;
        double amount = 0;
        for (int j = from; j < to; j++) {
            stages += exactCount[j] * shapes[j];
            amount += amountSum[j];
        }
        if (sample.isComplete()) {
            return stages / amount;
        }
        // One Newton step in the rate's logarithm.
        double[] slopeAndBend = {stages - rate * amount, rate * amount};
        for (int j = from; j < to; j++) {
            addIncomplete(j, shapes[j], rate, slopeAndBend);
        }
        double step = slopeAndBend[0] / Math.max(slopeAndBend[1], 1e-3 * rate * amount + 1e-300);
        return rate * Math.exp(Math.max(-0.5, Math.min(0.5, step)));
    }

    private void addIncomplete(int j, int shape, double rate, double[] slopeAndBend) {
        for (int c = 0; c < censoredShare[j].length; c++) {
            if (censoredShare[j][c] > 0) {
                double y = rate * sample.censored().amounts()[c];
                double hazard = y * Math.exp(ErlangMath.logDensity(shape, y) - ErlangMath.logSurvival(shape, y));
                slopeAndBend[0] -= censoredShare[j][c] * hazard;
                slopeAndBend[1] += censoredShare[j][c] * hazard * (shape - y + hazard);
            }
        }
        double logReach = logReach(shape, rate);
        double hazard = 0;
        double growth = 0;
        for (int d = 0; d < logExposure.length; d++) {
            double y = rate * sample.thresholds().amounts()[d];
            double term = y * Math.exp(logExposure[d] + ErlangMath.logDensity(shape, y) - logReach);
            hazard += term;
            growth += term * (shape - y);
        }
        slopeAndBend[0] += claims(j) * hazard;
        slopeAndBend[1] -= claims(j) * (growth + hazard * hazard);
    }
}
