package org.solvent.api.law;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.osgi.annotation.versioning.ProviderType;

/** The service that builds laws which need not be phase-type. Laws built from equal arguments are equal. */
@ProviderType
public interface Laws {
    /**
     * A gamma amount plus a shift, with mean shift + shape / rate.
     *
     * @param shape finite and above zero
     * @param rate finite and above zero
     * @param shift finite
     * @throws org.solvent.api.BadInputException if a parameter is out of range
     */
    Law gamma(double shape, double rate, double shift);

    /**
     * exp(meanlog + sdlog Z), for a standard normal Z.
     *
     * @param meanlog finite
     * @param sdlog finite and above zero
     * @throws org.solvent.api.BadInputException if a parameter is out of range
     */
    Law lognormal(double meanlog, double sdlog);

    /**
     * Survival exp(-(x / scale)^shape).
     *
     * @param shape finite and above zero; below 1 the tail is heavier than exponential
     * @param scale finite and above zero
     * @throws org.solvent.api.BadInputException if a parameter is out of range
     */
    Law weibull(double shape, double scale);

    /**
     * Survival (scale / (scale + x))^shape.
     *
     * @param shape finite and above zero; the mean is infinite at 1 and below
     * @param scale finite and above zero
     * @throws org.solvent.api.BadInputException if a parameter is out of range
     */
    Law pareto(double shape, double scale);

    /**
     * Survival (1 + shape x / scale)^(-1 / shape), for a shape of any sign.
     *
     * @param shape finite; below zero the amounts are bounded, and from 1 up the mean is infinite
     * @param scale finite and above zero
     * @throws org.solvent.api.BadInputException if a parameter is out of range
     */
    Law generalisedPareto(double shape, double scale);

    /**
     * The law that draws one of the observed amounts, each as likely as any other.
     *
     * @param amounts one or more, in any order
     * @throws org.solvent.api.BadInputException if there is none
     */
    Law empirical(double[] amounts);

    /**
     * The law given that the amount exceeds {@code level}. The amount itself is kept, not its excess.
     *
     * @throws org.solvent.api.BadInputException if the law all but never exceeds the level
     */
    Law above(Law law, double level);

    /**
     * A phase-type law that stands in for another.
     *
     * @param distance the largest error of its survival function, relative to the true one or to the floor if that is more
     * @param keepsMean whether the means are equal, as they are unless the true one is infinite
     */
    record Approximation(PhaseType law, double distance, double floor, boolean keepsMean) {}

    /**
     * Approximates a continuous law, tail included, to a distance from 1e-10 to 0.1; or as nearly as 400 phases allow.
     *
     * @return the stand-in with the distance that it reached; a phase-type law stands in for itself
     */
    Approximation approximate(Law law, double accuracy);

    /**
     * The law of what one side of a treaty pays of a claim.
     *
     * @return a law that has an atom wherever the treaty pays the same of different claims
     */
    Law paid(Law claims, Treaty treaty, Treaty.Side side);

    /**
     * A body given that it is at most the splice point, or else that point plus an excess.
     *
     * @param body a continuous law of positive amounts
     * @param splice above zero
     * @param tailWeight the chance of an amount above the splice point, in (0, 1)
     * @param excess a continuous law of positive amounts
     * @return a law whose density may jump at the splice point
     */
    Law spliced(Law body, double splice, double tailWeight, Law excess);

    /**
     * A continuous law of positive amounts, known by its survival function alone. Everything else is found
     * numerically.
     *
     * @param definition what {@link Law#definition()} is to return
     * @param survival P(X &gt; x), falling from 1 at x = 0 towards 0
     * @return a law that is equal only to one with the same definition and the same function
     */
    Law fromSurvival(Map<String, Object> definition, DoubleUnaryOperator survival);
}
