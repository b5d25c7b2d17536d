package org.solvent.aggregate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.solvent.numerics.Roots;
import org.solvent.numerics.Vectors;

/**
 * A gamma factor G with mean 1 on a year's frequency, and trapezoid rules for averaging over it. A rule's nodes are
 * G = knee × log(1 + exp(v)) at even steps of v: evenly spread in log G below the knee, and in G above it, where an
 * integrand may oscillate. For one thread.
 */
final class GammaFactor {
    /** Nodes are dropped where the density of log G is below exp(-DEPTH) of its peak. */
    private static final double DEPTH = 39;

    /** That density's transform has fallen as far at this many times 1 / cv, plus the floor. */
    private static final double BANDWIDTH = 8.5;

    private static final double BANDWIDTH_FLOOR = 24;

    /** The room that is left for an integrand's own oscillation, as a share of the bandwidth. */
    private static final double ROOM = 0.5;

    private final double variance;
    private final List<Rule> rules = new ArrayList<>();
    private final double bandwidth;
    private final double lowest;
    private final double highest;

    /** Ascending values of the factor, with weights that add up to 1. */
    record Rule(double[] nodes, double[] weights) {}

    GammaFactor(double variance) {
        this.variance = variance;
        bandwidth = BANDWIDTH / Math.sqrt(variance) + BANDWIDTH_FLOOR;
        lowest = variance == 0 ? 1 : Math.exp(-Roots.ofRising(u -> -logDensity(-u) - DEPTH, 1, 1e-3));
        highest = variance == 0 ? 1 : Math.exp(Roots.ofRising(u -> -logDensity(u) - DEPTH, 1, 1e-3));
    }

    /** The log of E[exp(-G a)] for a gamma factor with a variance, which may be zero. */
    static Complex logLaplace(double variance, Complex a) {
        return variance == 0 ? a.times(-1) : a.times(variance).log1p().times(-1 / variance);
    }

    static double logLaplace(double variance, double a) {
        return variance == 0 ? -a : -Math.log1p(variance * a) / variance;
    }

    double variance() {
        return variance;
    }

    /** The log of the density of log G, less its peak. */
    private double logDensity(double u) {
        return (u - Math.expm1(u)) / variance;
    }

    /** A rule for an integrand that does not oscillate. */
    Rule coarsest() {
        return rule(0);
    }

    /**
     * A rule that is exact to rounding.
     *
     * @param turning how fast the integrand turns against log G, in radians, at each G; it rises with G, but no faster
     */
    Rule rule(DoubleUnaryOperator turning) {
        int halvings = 0;
        while (turning.applyAsDouble(Math.scalb(highest, -halvings)) > ROOM * bandwidth) {
            halvings++;
        }
        return rule(halvings);
    }

    private Rule rule(int halvings) {
        while (rules.size() <= halvings) {
            rules.add(variance == 0 ? new Rule(new double[] {1}, new double[] {1}) : build(rules.size()));
        }
        return rules.get(halvings);
    }

    private Rule build(int halvings) {
        double knee = Math.scalb(highest, -halvings);
        double step = 2 * Math.PI / ((1 + ROOM) * bandwidth);
        double first = lowest / knee + Math.log(-Math.expm1(-lowest / knee));
        DoubleStream.Builder nodes = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        double node = 0;
        for (int k = 0; node < highest; k++) {
            double v = first + k * step;
            node = knee * (Math.max(v, 0) + Math.log1p(Math.exp(-Math.abs(v))));
            nodes.add(node);
            weights.add(Math.exp(logDensity(Math.log(node))) / node / (1 + Math.exp(-v)));
        }
        return new Rule(
                nodes.build().toArray(), Vectors.normalised(weights.build().toArray()));
    }

    /**
     * The chances of 0 up to a most of claims, when their mean is multiplied by this factor and by one of their own.
     */
    double[] countChances(double ownVariance, double mean, int most) {
        Rule rule = rule(factor -> 2 * mean * factor);
        double[] chances = new double[most + 1];
        for (int k = 0; k < rule.nodes().length; k++) {
            Vectors.addScaled(rule.weights()[k], negativeBinomial(ownVariance, mean * rule.nodes()[k], most), chances);
        }
        return chances;
    }

    /** The chances of 0 up to a most of claims, under one gamma factor. */
    static double[] negativeBinomial(double variance, double mean, int most) {
        double[] chances = new double[most + 1];
        chances[0] = Math.exp(logLaplace(variance, mean));
        double odds = mean / (1 + variance * mean);
        for (int n = 0; n < most; n++) {
            chances[n + 1] = chances[n] * odds * (1 + variance * n) / (n + 1);
        }
        return chances;
    }
}
