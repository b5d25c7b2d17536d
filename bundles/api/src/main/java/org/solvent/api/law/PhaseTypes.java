package org.solvent.api.law;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that builds and combines phase-type laws. Results keep their structure: Erlang components of one rate
 * share one chain, and unrelated parts stay separate blocks.
 *
 * <p>Weights must sum to 1 within 0.001, and are rescaled. A bad argument raises a
 * {@link org.solvent.api.BadInputException}.
 */
@ProviderType
public interface PhaseTypes {
    /** The most phases that one law may have. */
    int MAX_ORDER = 20_000;

    /**
     * The exponential law with mean 1 / rate.
     *
     * @param rate finite and above zero
     */
    PhaseType exponential(double rate);

    /**
     * The sum of {@code shape} exponential amounts, with mean shape / rate.
     *
     * @param shape from 1 to {@value #MAX_ORDER}
     * @param rate finite and above zero
     */
    PhaseType erlang(int shape, double rate);

    /**
     * A mixture of exponential laws.
     *
     * @param weights zero or more
     * @param rates one for each weight, finite and above zero
     */
    PhaseType hyperexponential(double[] weights, double[] rates);

    /**
     * A mixture of Erlang laws of one scale, in as many phases as the largest shape.
     *
     * @param weights zero or more
     * @param shapes one for each weight, from 1 to {@value #MAX_ORDER}
     * @param scale the mean of one phase, finite and above zero
     */
    PhaseType mixedErlang(double[] weights, int[] shapes, double scale);

    /**
     * A mixture of Erlang laws with a rate each.
     *
     * @param weights zero or more
     * @param shapes one for each weight, from 1 to {@value #MAX_ORDER}
     * @param rates one for each weight, finite and above zero
     */
    PhaseType hyperErlang(double[] weights, int[] shapes, double[] rates);

    /**
     * Any phase-type law. The generator's rows sum to zero or less, and every phase leads to an exit.
     *
     * @param initial the chance of starting in each phase
     * @param generator square, with a row for each phase and no negative entry off the diagonal
     */
    PhaseType of(double[] initial, double[][] generator);

    /** One of the laws, chosen with the given weights. */
    PhaseType mixture(double[] weights, List<PhaseType> laws);

    /**
     * The sum of two independent amounts.
     *
     * @return a law whose order is at most the sum of theirs
     */
    PhaseType convolution(PhaseType first, PhaseType second);

    /**
     * The smaller of two independent amounts.
     *
     * @return a law whose order is at most the product of theirs
     */
    PhaseType minimum(PhaseType first, PhaseType second);

    /**
     * The larger of two independent amounts.
     *
     * @return a law whose order is at most the product of theirs plus their sum
     */
    PhaseType maximum(PhaseType first, PhaseType second);

    /** The amount times a positive factor, as under inflation or a quota share. */
    PhaseType scaled(PhaseType law, double factor);

    /** X - level, given that X exceeds a level of zero or more. */
    PhaseType excess(PhaseType law, double level);

    /** The law with density P(X &gt; x) / E[X]. */
    PhaseType equilibrium(PhaseType law);

    /**
     * A law with a given positive mean and variance: two exponentials with balanced means when the variance exceeds
     * the squared mean, and otherwise two neighbouring Erlang shapes of one rate.
     */
    PhaseType matching(double mean, double variance);
}
