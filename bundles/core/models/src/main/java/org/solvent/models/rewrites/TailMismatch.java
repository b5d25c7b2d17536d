package org.solvent.models.rewrites;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;

/**
 * How a stand-in differs from the true claims beyond its reach, which is the amount up to which the two survival
 * functions agree relative to themselves. Two stand-ins can agree out there and both be wrong, so this looks at the true
 * law itself. With D the true survival function less the stand-in's, it holds the greatest |D| and integrals of D.
 */
final class TailMismatch {
    /** The step in the amount's logarithm: finer than the narrowest Erlang component of a stand-in. */
    private static final double STEP = 0.03;
    /** Thirty powers of ten, by when any tail follows its power law closely enough to be summed as a series. */
    private static final int MOST_STEPS = 2_300;

    private final double[] amounts;
    /** At each amount x, the greatest |∫D| from any amount up to x onwards. */
    private final double[] stopLossGaps;

    private final double chance;
    private final double amount;
    private final double secondMoment;

    TailMismatch(Law law, Laws.Approximation approximation) {
        Law standIn = approximation.law();
        double reach = law.quantile(1 - approximation.floor());
        amounts = DoubleStream.iterate(reach, x -> x * Math.exp(STEP))
                .limit(MOST_STEPS)
                .toArray();
        double[] gaps = Arrays.stream(amounts)
                .map(x -> law.survival(x) - standIn.survival(x))
                .toArray();
        chance = Arrays.stream(gaps).map(Math::abs).max().orElseThrow();
        amount = approximation.keepsMean() ? integral(gaps, 1) : Double.POSITIVE_INFINITY;
        secondMoment = Double.isFinite(law.moment(2)) ? integral(gaps, 2) : Double.POSITIVE_INFINITY;
        stopLossGaps = new double[amounts.length];
        // The means are equal, so what the stand-in has too much below the reach it lacks above.
        double beyond = approximation.keepsMean()
                ? standIn.limitedMean(reach) - law.limitedMean(reach)
                : Double.POSITIVE_INFINITY;
        stopLossGaps[0] = Math.abs(beyond);
        for (int k = 1; k < amounts.length; k++) {
            beyond -= STEP * (gaps[k - 1] * amounts[k - 1] + gaps[k] * amounts[k]) / 2;
            stopLossGaps[k] = Math.max(stopLossGaps[k - 1], Math.abs(beyond));
        }
    }

    /** The integral of x^(order - 1) |D|, with what lies past the last amount as a geometric series. */
    private double integral(double[] gaps, int order) {
        double sum = 0;
        double before = 0;
        double term = 0;
        for (int k = 0; k < amounts.length; k++) {
            before = term;
            term = STEP * Math.abs(gaps[k]) * Math.pow(amounts[k], order);
            sum += term;
        }
        return term == 0 ? sum : term < before ? sum + term * term / (before - term) : Double.POSITIVE_INFINITY;
    }

    /** The greatest |D|: the most that one claim can change a probability that rises with it. */
    double chance() {
        return chance;
    }

    /** The integral of |D|: the unmatched part of the mean claim. */
    double amount() {
        return amount;
    }

    /** The integral of x |D|: half the unmatched part of the second moment. */
    double secondMoment() {
        return secondMoment;
    }

    /**
     * The greatest error of a stop-loss premium with a retention from the reach up to a level. Ultimate ruin from a
     * capital depends on these premiums up to that capital and on no others (Pollaczek and Khinchine).
     */
    double stopLossGap(double level) {
        int at = Arrays.binarySearch(amounts, level);
        return stopLossGaps[Math.min(amounts.length - 1, at < 0 ? -at - 1 : at)];
    }
}
