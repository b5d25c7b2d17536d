package org.solvent.api.dividends;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The expected discounted dividends until ruin, from one capital and under one barrier. Immutable. */
public final class DividendValue {
    private final double capital;
    private final double barrier;
    private final double value;
    private final double error;

    private DividendValue(double capital, double barrier, double value, double error) {
        this.capital = capital;
        this.barrier = barrier;
        this.value = value;
        this.error = error;
    }

    /**
     * Obtains a value. The engine checks the ranges, so that it can name the solver.
     *
     * @param value finite, zero or more; it includes any capital above the barrier, which is paid out at once
     * @param error absolute, estimated from above; for a simulation, the half-width of a 99.9% interval
     * @return the value
     */
    public static DividendValue of(double capital, double barrier, double value, double error) {
        return new DividendValue(capital, barrier, value, error);
    }

    /** {@return the starting capital} */
    public double capital() {
        return capital;
    }

    /** {@return the level above which all capital is paid out} */
    public double barrier() {
        return barrier;
    }

    /** {@return the expected present value, in money} */
    public double value() {
        return value;
    }

    /** {@return the value's absolute error} */
    public double error() {
        return error;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DividendValue that
                && Double.compare(capital, that.capital) == 0
                && Double.compare(barrier, that.barrier) == 0
                && Double.compare(value, that.value) == 0
                && Double.compare(error, that.error) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(capital, barrier, value, error);
    }

    @Override
    public String toString() {
        return "dividends from " + capital + " under " + barrier + ": " + value + " +/- " + error;
    }
}
