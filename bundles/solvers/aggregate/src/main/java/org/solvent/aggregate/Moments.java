package org.solvent.aggregate;

/**
 * The low moments of an amount of zero or more.
 *
 * @param positive the chance that it is above zero
 * @param first its mean, which may be infinite
 * @param second its mean square, which may be infinite
 */
record Moments(double positive, double first, double second) {
    static final Moments ZERO = new Moments(0, 0, 0);

    static Moments ofConstant(double amount) {
        return new Moments(amount > 0 ? 1 : 0, amount, amount * amount);
    }

    /** Those of the sum with an independent amount. */
    Moments plus(Moments other) {
        double cross = first == 0 || other.first == 0 ? 0 : 2 * first * other.first;
        return new Moments(
                positive + other.positive * (1 - positive), first + other.first, second + cross + other.second);
    }

    /** Adds one part of a mixture, with its weight. */
    Moments mixedWith(double weight, Moments part) {
        return weight == 0
                ? this
                : new Moments(
                        positive + weight * part.positive, first + weight * part.first, second + weight * part.second);
    }
}
