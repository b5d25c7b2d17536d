package org.solvent.api.law;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.osgi.annotation.versioning.ProviderType;

/** The service that builds laws which need not be phase-type. */
@ProviderType
public interface Laws {
    /** A gamma amount of positive shape and rate, plus a shift. */
    Law gamma(double shape, double rate, double shift);

    /** exp(meanlog + sdlog Z), for a standard normal Z. */
    Law lognormal(double meanlog, double sdlog);

    /** Survival exp(-(x / scale)^shape). */
    Law weibull(double shape, double scale);

    /** Survival (scale / (scale + x))^shape. */
    Law pareto(double shape, double scale);

    /** Survival (1 + shape x / scale)^(-1 / shape), for a shape of any sign. */
    Law generalisedPareto(double shape, double scale);

    /** The law that draws one of the observed amounts, each as likely as any other. */
    Law empirical(double[] amounts);

    /** The law given that the amount exceeds {@code level}. The amount itself is kept, not its excess. */
    Law above(Law law, double level);

    /**
     * A phase-type law that stands in for another.
     *
     * @param distance the largest error of its survival function, relative to the true one or to the floor if that is more
     * @param keepsMean whether the means are equal, as they are unless the true one is infinite
     */
    record Approximation(PhaseType law, double distance, double floor, boolean keepsMean) {}

    /** Approximates a continuous law, tail included, to a distance from 1e-10 to 0.1; or as nearly as 400 phases allow. */
    Approximation approximate(Law law, double accuracy);

    /** The law of what one side of a treaty pays of a claim. */
    Law paid(Law claims, Treaty treaty, Treaty.Side side);

    /**
     * A continuous law of positive amounts, known by its survival function alone. Everything else is found
     * numerically.
     *
     * @param definition what {@link Law#definition()} is to return
     * @param survival P(X &gt; x), falling from 1 at x = 0 towards 0
     */
    Law fromSurvival(Map<String, Object> definition, DoubleUnaryOperator survival);
}
