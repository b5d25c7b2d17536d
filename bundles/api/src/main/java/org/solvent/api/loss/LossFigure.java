package org.solvent.api.loss;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One statistic of one subject of a {@link LossRequest}, with its error. Immutable. */
public final class LossFigure {
    /** The expected amount. */
    public static final String MEAN = "mean";

    /** The standard deviation. */
    public static final String SD = "sd";

    /** The least amount whose distribution function reaches the level. */
    public static final String VAR = "VaR";

    /** The mean of VaR above the level. */
    public static final String TVAR = "TVaR";

    /** The chance of more than the amount. */
    public static final String EXCEEDANCE = "exceedance";

    /** A line's Euler share of the net TVaR. The lines' shares add up to it. */
    public static final String ALLOCATED_TVAR = "allocatedTVaR";

    /** The up-front premium at which a layer's expected premiums, reinstatements included, equal its recoveries. */
    public static final String PURE_PREMIUM = "purePremium";

    /** A layer's up-front premium: as given, or priced from its loading. */
    public static final String PREMIUM = "premium";

    /** A layer's expected reinstatement premiums. */
    public static final String REINSTATEMENT_PREMIUM = "reinstatementPremium";

    /** The chance that a layer pays in the year. */
    public static final String HIT_PROBABILITY = "hitProbability";

    /** The chance that a layer pays all that it can in the year; zero if its cover has no end. */
    public static final String EXHAUSTION_PROBABILITY = "exhaustionProbability";

    private final String subject;
    private final String statistic;
    private final OptionalDouble level;
    private final OptionalDouble amount;
    private final double value;
    private final double error;

    private LossFigure(
            String subject, String statistic, OptionalDouble level, OptionalDouble amount, double value, double error) {
        this.subject = subject;
        this.statistic = statistic;
        this.level = level;
        this.amount = amount;
        this.value = value;
        this.error = error;
    }

    /**
     * Obtains a figure that has no level. The engine checks the ranges, so that it can name the solver.
     *
     * @param statistic one of the constants here
     * @param value zero or more, and perhaps infinite
     * @param error the absolute error, estimated from above; zero for an infinite value
     * @return the figure
     */
    public static LossFigure of(String subject, String statistic, double value, double error) {
        return new LossFigure(subject, statistic, OptionalDouble.empty(), OptionalDouble.empty(), value, error);
    }

    /** {@return a copy that is at a level} */
    public LossFigure atLevel(double probability) {
        return new LossFigure(subject, statistic, OptionalDouble.of(probability), amount, value, error);
    }

    /** {@return a copy that is about exceeding an amount} */
    public LossFigure atAmount(double threshold) {
        return new LossFigure(subject, statistic, level, OptionalDouble.of(threshold), value, error);
    }

    public String subject() {
        return subject;
    }

    public String statistic() {
        return statistic;
    }

    /** {@return the level of a VaR, a TVaR or a share of one} */
    public OptionalDouble level() {
        return level;
    }

    /** {@return the amount of an {@link #EXCEEDANCE}} */
    public OptionalDouble amount() {
        return amount;
    }

    /** {@return zero or more, and perhaps infinite} */
    public double value() {
        return value;
    }

    /** {@return the absolute error, estimated from above} */
    public double error() {
        return error;
    }

    /** {@return whether the value is a probability, and not an amount of money} */
    public boolean isProbability() {
        return statistic.equals(EXCEEDANCE)
                || statistic.equals(HIT_PROBABILITY)
                || statistic.equals(EXHAUSTION_PROBABILITY);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LossFigure that
                && subject.equals(that.subject)
                && statistic.equals(that.statistic)
                && level.equals(that.level)
                && amount.equals(that.amount)
                && Double.compare(value, that.value) == 0
                && Double.compare(error, that.error) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(subject, statistic, level, amount, value, error);
    }

    @Override
    public String toString() {
        String at = level.isPresent() ? " at " + level.getAsDouble() : "";
        String of = amount.isPresent() ? " of " + amount.getAsDouble() : "";
        return subject + " " + statistic + at + of + ": " + value + " +/- " + error;
    }
}
