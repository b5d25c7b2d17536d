package org.solvent.api.fit;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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

    /**
     * Obtains complete observations of weight 1 from one or more finite amounts above zero.
     *
     * @return the observations, in the order given
     * @throws BadInputException if there is no amount, or one is out of range
     */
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

    /**
     * A copy with a finite weight above zero for each claim. A weight of 3 counts as three such claims.
     *
     * @throws BadInputException if there is not one weight for each row, or one is out of range
     */
    public Observations withWeights(double... newWeights) {
        if (newWeights.length != size() || !arePositive(newWeights)) {
            throw new BadInputException("the weights cannot be used; give a finite weight above zero for each claim");
        }
        return new Observations(amounts, newWeights.clone(), thresholds, censored);
    }

    /**
     * A copy with, for each claim, the threshold that it had to reach: from zero up to its amount.
     *
     * @throws BadInputException if there is not one threshold for each row, or one is out of range
     */
    public Observations withThresholds(double... newThresholds) {
        if (newThresholds.length != size()
                || !IntStream.range(0, size()).allMatch(k -> newThresholds[k] >= 0 && newThresholds[k] <= amounts[k])) {
            throw new BadInputException(
                    "the thresholds cannot be used; give one from zero to its amount for each claim");
        }
        return new Observations(amounts, weights, newThresholds.clone(), censored);
    }

    /**
     * A copy that says of each claim whether it is censored. At least one must not be.
     *
     * @throws BadInputException if there is not one flag for each row, or all are set
     */
    public Observations withCensoring(boolean... flags) {
        if (flags.length != size() || IntStream.range(0, size()).allMatch(k -> flags[k])) {
            throw new BadInputException("no claim is known in full; give some that are not censored");
        }
        return new Observations(amounts, weights, thresholds, flags.clone());
    }

    /**
     * Some of the rows, in the order given.
     *
     * @param rows each from 0 to {@code size() - 1}; a row may be repeated
     * @throws BadInputException if there is no row, or all of them are censored
     */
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

    /** The amount in a row, counted from 0: finite and above zero. */
    public double amount(int row) {
        return amounts[row];
    }

    /** How many claims a row stands for: above zero, and not always whole. */
    public double weight(int row) {
        return weights[row];
    }

    /** What the claim in a row had to reach to be recorded; zero if every claim is. */
    public double threshold(int row) {
        return thresholds[row];
    }

    /** Whether the claim in a row is known only to be at least its amount. */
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Observations that
                && Arrays.equals(amounts, that.amounts)
                && Arrays.equals(weights, that.weights)
                && Arrays.equals(thresholds, that.thresholds)
                && Arrays.equals(censored, that.censored);
    }

    @Override
    public int hashCode() {
        return Objects.hash(
                Arrays.hashCode(amounts),
                Arrays.hashCode(weights),
                Arrays.hashCode(thresholds),
                Arrays.hashCode(censored));
    }
}
