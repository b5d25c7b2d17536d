package org.solvent.fitting.candidates;

import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.fitting.LikelihoodSample;

/**
 * What is believed before the claims are seen. The figures were settled on the laws of the backtest, as those that
 * hold the worst law's ruin lowest for the capital spent.
 */
final class Priors {
    /**
     * The normal prior of a generalised Pareto shape. It sits at the heavy end of what insurers meet, because ruin
     * gains far more from a tail that is guessed too light than it loses from one that is guessed too heavy.
     */
    private static final double SHAPE_MEAN = 0.45;

    private static final double SHAPE_DEVIATION = 0.3;
    /** Below a shape of -1 the likelihood has no maximum. */
    private static final double LEAST_SHAPE = -0.9;
    /** Of the logarithm of any other shape: wide enough to matter only for a handful of claims. */
    private static final double LOG_SHAPE_DEVIATION = 2;
    /** Of the logarithm of a scale, in mean claims. Under a high threshold the scale may lie very far below the claims. */
    private static final double LOG_SCALE_DEVIATION = 10;
    /** The same for a tail, in mean excesses. It keeps one or two claims from implying a tail with no mean. */
    private static final double LOG_TAIL_SCALE_DEVIATION = 1.5;
    /** The tail of this many claims has a weight of 1. */
    private static final double BEST_TAIL = 14;
    /**
     * Against that tail. A light law that fits every band is seldom wrong. A lognormal or Pareto law often fits claims
     * whose far tail is heavier, and then is sure of too little.
     */
    private static final Map<String, Double> WHOLE_RANGE =
            Map.of("exponential", 8.0, "gamma", 8.0, "weibull", 4.0, "lognormal", 0.25, "pareto", 0.25, "gpd", 0.25);

    /** Any other family is as likely to hide a heavier tail. */
    private static final double OTHER_FAMILY = 0.25;

    private Priors() {}

    /**
     * A family on unbounded parameters, of which the first rises with the weight of the tail.
     *
     * @param law from the parameters, in a money unit
     */
    record Family(int parameters, BiFunction<double[], Double, Law> law, ToDoubleFunction<double[]> logPrior) {
        /** No law is built from parameters past this, whose exponentials would overflow. */
        private static final double LARGEST = 60;

        ToDoubleFunction<double[]> logPosterior(LikelihoodSample sample) {
            return point -> {
                double prior = logPrior.applyAsDouble(point);
                return Math.abs(point[0]) < LARGEST / 4
                                && Math.abs(point[parameters - 1]) < LARGEST
                                && Double.isFinite(prior)
                        ? prior + sample.logLikelihood(law.apply(point, 1.0))
                        : Double.NEGATIVE_INFINITY;
            };
        }

        GridPosterior posterior(LikelihoodSample sample) {
            // Off zero, where a generalised Pareto law is a limit.
            return new GridPosterior(
                    logPosterior(sample), parameters == 1 ? new double[] {-1} : new double[] {0.0137, 0});
        }
    }

    /** A family for all the claims, if its parameters have a prior here. */
    static Optional<Family> wholeRange(String name, Laws laws) {
        ToDoubleFunction<double[]> vague = p -> normal(p[0], LOG_SHAPE_DEVIATION) + normal(p[1], LOG_SCALE_DEVIATION);
        return Optional.ofNullable(Map.of(
                        "exponential",
                        new Family(
                                1,
                                (p, unit) -> laws.weibull(1, Math.exp(p[0]) * unit),
                                p -> normal(p[0], LOG_SCALE_DEVIATION)),
                        "gamma",
                        new Family(
                                2, (p, unit) -> laws.gamma(Math.exp(-p[0]), Math.exp(-p[0] - p[1]) / unit, 0), vague),
                        "weibull",
                        new Family(2, (p, unit) -> laws.weibull(Math.exp(-p[0]), Math.exp(p[1]) * unit), vague),
                        "lognormal",
                        new Family(2, (p, unit) -> laws.lognormal(p[1] + Math.log(unit), Math.exp(p[0])), vague),
                        "pareto",
                        new Family(
                                2,
                                (p, unit) -> laws.generalisedPareto(Math.exp(p[0]), Math.exp(p[1]) * unit),
                                p -> shape(Math.exp(p[0])) + p[0] + normal(p[1], LOG_SCALE_DEVIATION)),
                        "gpd",
                        generalisedPareto(LOG_SCALE_DEVIATION, laws))
                .get(name));
    }

    /** The family of the excesses over a splice point, which is given in units of their mean. */
    static Family tail(String name, double splice, Laws laws) {
        return name.equals(Splicing.GPD)
                ? generalisedPareto(LOG_TAIL_SCALE_DEVIATION, laws)
                : new Family(
                        1, (p, unit) -> laws.pareto(Math.exp(-p[0]), splice * unit), p -> shape(Math.exp(p[0])) + p[0]);
    }

    private static Family generalisedPareto(double logScaleDeviation, Laws laws) {
        return new Family(
                2,
                (p, unit) -> laws.generalisedPareto(p[0], Math.exp(p[1]) * unit),
                p -> shape(p[0]) + normal(p[1], logScaleDeviation));
    }

    private static double shape(double shape) {
        return shape > LEAST_SHAPE ? normal(shape - SHAPE_MEAN, SHAPE_DEVIATION) : Double.NEGATIVE_INFINITY;
    }

    private static double normal(double distance, double deviation) {
        return -distance * distance / (2 * deviation * deviation);
    }

    static double weightOfFamily(String name) {
        return WHOLE_RANGE.getOrDefault(name, OTHER_FAMILY);
    }

    /**
     * A longer tail is surer of itself, and so more harmed by a bias too small for any test to show. A very short one
     * says little, but is the only account of a few claims that lie far beyond the rest.
     */
    static double weightOfTail(double claims) {
        return claims >= BEST_TAIL ? Math.sqrt(BEST_TAIL / claims) : claims / BEST_TAIL;
    }
}
