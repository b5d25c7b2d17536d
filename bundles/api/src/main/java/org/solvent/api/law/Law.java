package org.solvent.api.law;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The law of one amount, such as a claim's size or the wait for the next claim. Implementations are immutable.
 *
 * <p>{@link Laws#fromSurvival} builds a whole law from its survival function alone.
 */
@ConsumerType
public interface Law {
    /**
     * P(X &gt; x), accurate in the right tail.
     *
     * @param x any amount, infinite ones included
     * @return from 0 to 1, never rising with x
     */
    double survival(double x);

    /**
     * P(X &le; x), accurate in the left tail.
     *
     * @param x any amount, infinite ones included
     * @return from 0 to 1, never falling with x
     */
    double cdf(double x);

    /**
     * The density at x. Atoms do not count.
     *
     * @return zero or more; zero outside the possible amounts
     */
    double density(double x);

    /** The logarithm of the density. Laws that can be fitted compute it directly. */
    default double logDensity(double x) {
        return Math.log(density(x));
    }

    /**
     * The least x with P(X &le; x) &ge; p, for p in (0, 1]; at p = 0, the lowest possible amount.
     *
     * @return an amount, which at p = 1 may be infinite
     * @throws org.solvent.api.BadInputException if p is outside [0, 1]
     */
    double quantile(double p);

    /** E[X<sup>order</sup>] for an order of 1 or more; infinite where the tail is too heavy. */
    double moment(int order);

    /** E[X], which may be infinite. */
    default double mean() {
        return moment(1);
    }

    /**
     * E[min(X, limit)]: the expected cost of a claim under a limit of zero or more.
     *
     * @return at most the limit, and finite where the limit is
     */
    double limitedMean(double limit);

    /** E[exp(-sX)]. At a negative s this is the moment generating function, infinite unless known to exist. */
    double laplace(double s);

    /** A source of independent draws that takes all its randomness from {@code random}. For one thread. */
    DoubleSupplier sampler(RandomGenerator random);

    /**
     * The law with its density multiplied by exp(θx) and rescaled, if that exists and has a form of its own.
     *
     * @return empty otherwise
     */
    default Optional<Law> tilted(double theta) {
        return Optional.empty();
    }

    /**
     * How far {@link #survival} and {@link #cdf} may be from the truth at x, beyond rounding. A law that is computed on a
     * grid says so here, and proved bounds allow for it.
     *
     * @return zero or more; zero by default
     */
    default double survivalError(double x) {
        return 0;
    }

    /** The amounts that have a probability of their own, ascending. */
    default double[] atoms() {
        return new double[0];
    }

    /**
     * This same law in phase-type form, if it has one exactly.
     *
     * @return empty otherwise, and never an approximation
     */
    default Optional<PhaseType> phaseType() {
        return Optional.empty();
    }

    /** The law as a model file writes it: the key {@code law}, then its parameters as numbers, text and lists. */
    Map<String, Object> definition();
}
