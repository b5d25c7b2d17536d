package org.solvent.api.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.solvent.api.BadInputException;

/**
 * Observed claim amounts. A claim may stand for several (its weight), may have been recorded only because it reached
 * a threshold, and may be censored: known only to be at least its amount. Immutable.
 */
public final class Observations {
    private final double[] amounts;
    private final double[] weights;
    private final double[] thresholds;
    private final boolean[] censored;
    private final double count;
    private final double mean;

    private Observations(double[] amounts, double[] weights, double[] thresholds, boolean[] censored) {
        this.amounts = amounts;
        this.weights = weights;
        this.thresholds = thresholds;
        this.censored = censored;
        count = Arrays.stream(weights).sum();
        mean = IntStream.range(0, amounts.length)
                .mapToDouble(k -> weights[k] / count * amounts[k])
                .sum();
    }

    /** Obtains complete observations of weight 1 from one or more finite amounts above zero. */
    public static Observations of(double... amounts) {
        if (amounts.length == 0 || !arePositive(amounts)) {
            throw new BadInputException("the claims cannot be fitted; give one or more finite amounts above zero");
        }
        double[] ones = new double[amounts.length];
        Arrays.fill(ones, 1);
        return new Observations(amounts.clone(), ones, new double[amounts.length], new boolean[amounts.length]);
    }

    private static boolean arePositive(double[] values) {
        return Arrays.stream(values).allMatch(value -> value > 0 && Double.isFinite(value));
    }

    /** A copy with a finite weight above zero for each claim. A weight of 3 counts as three such claims. */
    public Observations withWeights(double... newWeights) {
        if (newWeights.length != size() || !arePositive(newWeights)) {
            throw new BadInputException("the weights cannot be used; give a finite weight above zero for each claim");
        }
        return new Observations(amounts, newWeights.clone(), thresholds, censored);
    }

    /** A copy with, for each claim, the threshold that it had to reach: from zero up to its amount. */
    public Observations withThresholds(double... newThresholds) {
        if (newThresholds.length != size()
                || !IntStream.range(0, size()).allMatch(k -> newThresholds[k] >= 0 && newThresholds[k] <= amounts[k])) {
            throw new BadInputException(
                    "the thresholds cannot be used; give one from zero to its amount for each claim");
        }
        return new Observations(amounts, weights, newThresholds.clone(), censored);
    }

    /** A copy that says of each claim whether it is censored. At least one must not be. */
    public Observations withCensoring(boolean... flags) {
        if (flags.length != size() || IntStream.range(0, size()).allMatch(k -> flags[k])) {
            throw new BadInputException("no claim is known in full; give some that are not censored");
        }
        return new Observations(amounts, weights, thresholds, flags.clone());
    }

    /** Some of the rows. */
    public Observations select(int... rows) {
        boolean[] flags = new boolean[rows.length];
        IntStream.range(0, rows.length).forEach(k -> flags[k] = censored[rows[k]]);
        return of(Arrays.stream(rows).mapToDouble(this::amount).toArray())
                .withWeights(Arrays.stream(rows).mapToDouble(this::weight).toArray())
                .withThresholds(Arrays.stream(rows).mapToDouble(this::threshold).toArray())
                .withCensoring(flags);
    }

    /** The number of rows. */
    public int size() {
        return amounts.length;
    }

    public double amount(int row) {
        return amounts[row];
    }

    public double weight(int row) {
        return weights[row];
    }

    public double threshold(int row) {
        return thresholds[row];
    }

    public boolean isCensored(int row) {
        return censored[row];
    }

    /** The number of claims: the sum of the weights. */
    public double count() {
        return count;
    }

    /** The weighted mean of the amounts as they were recorded. */
    public double mean() {
        return mean;
    }
}
