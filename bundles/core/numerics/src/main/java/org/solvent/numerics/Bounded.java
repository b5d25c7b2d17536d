package org.solvent.numerics;

/**
 * A computed number.
 *
 * @param error its absolute error, estimated from above
 */
public record Bounded(double value, double error) {
    /** Known without error. */
    public static Bounded exact(double value) {
        return new Bounded(value, 0);
    }

    public Bounded plus(Bounded other) {
        return new Bounded(value + other.value, error + other.error);
    }

    public Bounded times(double factor) {
        return new Bounded(value * factor, error * Math.abs(factor));
    }

    /** Moved into [0, 1], which can only bring a probability nearer to the truth. */
    public Bounded asProbability() {
        return new Bounded(Math.max(0, Math.min(1, value)), Math.min(1, error));
    }
}
