package org.solvent.api.solver;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One ruin probability, with its error. Immutable. */
public final class Estimate {
    private final double capital;
    private final double horizon;
    private final String event;
    private final double probability;
    private final double error;

    private final double lower;
    private final double upper;

    private Estimate(
            double capital,
            double horizon,
            String event,
            double probability,
            double error,
            double lower,
            double upper) {
        this.capital = capital;
        this.horizon = horizon;
        this.event = event;
        this.probability = probability;
        this.error = error;
        this.lower = lower;
        this.upper = upper;
    }

    /**
     * Obtains an estimate for the event {@code ruin}. The engine checks the ranges, so that it can name the solver.
     *
     * @param capital one of the question's capitals
     * @param horizon one of the question's horizons
     * @param probability in [0, 1]
     * @param error the absolute error, estimated from above; for a simulation, the half-width of a 99.9% interval
     * @return an estimate with no bounds
     */
    public static Estimate of(double capital, double horizon, double probability, double error) {
        return new Estimate(capital, horizon, "ruin", probability, error, Double.NaN, Double.NaN);
    }

    /**
     * Obtains an approximation whose error is not known. See {@link Solver#statesError()}.
     *
     * @param probability in [0, 1]
     * @return an estimate with an infinite error
     */
    public static Estimate approximate(double capital, double horizon, double probability) {
        return of(capital, horizon, probability, Double.POSITIVE_INFINITY);
    }

    /** Returns a copy that speaks of another of the model's events. */
    public Estimate forEvent(String name) {
        return new Estimate(capital, horizon, name, probability, error, lower, upper);
    }

    /**
     * Adds bounds that are proved, and not only estimated.
     *
     * @param lowest from 0 to the probability
     * @param highest from the probability to 1
     * @return a copy with these bounds
     */
    public Estimate withBounds(double lowest, double highest) {
        return new Estimate(capital, horizon, event, probability, error, lowest, highest);
    }

    /** Returns a copy that speaks of another horizon, as when a change of clock is undone. */
    public Estimate forHorizon(double time) {
        return new Estimate(capital, time, event, probability, error, lower, upper);
    }

    /** Returns the proved lower bound, if the solver gave one. */
    public OptionalDouble lower() {
        return Double.isNaN(lower) ? OptionalDouble.empty() : OptionalDouble.of(lower);
    }

    /** Returns the proved upper bound, if the solver gave one. */
    public OptionalDouble upper() {
        return Double.isNaN(upper) ? OptionalDouble.empty() : OptionalDouble.of(upper);
    }

    public double capital() {
        return capital;
    }

    public double horizon() {
        return horizon;
    }

    public String event() {
        return event;
    }

    public double probability() {
        return probability;
    }

    /** Returns the absolute error, estimated from above; infinite if it is not known. */
    public double error() {
        return error;
    }

    private double[] numbers() {
        return new double[] {capital, horizon, probability, error, lower, upper};
    }

    @Override
    public String toString() {
        return event + " from " + capital + " within " + horizon + ": " + probability + " +/- " + error;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Estimate that && event.equals(that.event) && Arrays.equals(numbers(), that.numbers());
    }

    @Override
    public int hashCode() {
        return Objects.hash(event, Arrays.hashCode(numbers()));
    }
}
