package org.solvent.distributions;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.jspecify.annotations.Nullable;
import org.solvent.api.law.Law;
import org.solvent.numerics.Roots;

/** A law that is mostly without atoms. What a subclass has no formula for is found here from its survival function. */
abstract class ContinuousLaw implements Law {
    private static final double PRECISION = 1e-14;
    private static final int MAX_DEPTH = 14;
    private static final double FAR = 1e150;

    /** Loaded on first use: most commands integrate nothing. */
    private static final class Rule {
        static final GaussIntegrator LEGENDRE = new GaussIntegratorFactory().legendre(12, 0, 1);
    }

    /** The lowest possible amount. */
    double lowest() {
        return 0;
    }

    /** A positive amount of about the law's size, from which searches start. */
    abstract double size();

    /** The x with P(X &gt; x) = tail, for a tail in (0, 1). It keeps the digits that 1 - tail would lose. */
    double tailQuantile(double tail) {
        return lowest() + Roots.ofRising(x -> tail - survival(lowest() + x), size());
    }

    /** The x with P(X &le; x) = p, for p in (0, 0.5]. */
    double headQuantile(double p) {
        return lowest() + Roots.ofRising(x -> cdf(lowest() + x) - p, size());
    }

    /** The greatest possible amount. */
    double highest() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public final double quantile(double p) {
        Checks.probability(p);
        if (p == 0 || p == 1) {
            return p == 0 ? lowest() : highest();
        }
        return p <= 0.5 ? headQuantile(p) : tailQuantile(1 - p);
    }

    @Override
    public double moment(int order) {
        return Math.pow(lowest(), order) + weightedTail(x -> order * Math.pow(x, order - 1), highest());
    }

    @Override
    public double limitedMean(double limit) {
        return limit <= lowest() ? limit : lowest() + weightedTail(x -> 1, Math.min(limit, highest()));
    }

    @Override
    public double laplace(double s) {
        if (s < 0 && Double.isInfinite(highest())) {
            return Double.POSITIVE_INFINITY;
        }
        return s == 0 ? 1 : integratedLaplace(s);
    }

    /** The transform by integration, for an s at which it is known to exist. */
    final double integratedLaplace(double s) {
        return Math.exp(-s * lowest()) - s * weightedTail(x -> Math.exp(-s * x), highest());
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        return () -> tailQuantile(openUniform(random));
    }

    /** Uniform on (0, 1), ends excluded. */
    static double openUniform(RandomGenerator random) {
        return ((random.nextLong() >>> 12) + 0.5) * 0x1.0p-52;
    }

    /** The integral of weight × survival from the lowest amount to an end, over stretches that double in length. */
    private double weightedTail(DoubleUnaryOperator weight, double end) {
        DoubleUnaryOperator integrand = x -> {
            double survival = survival(x);
            return survival == 0 ? 0 : weight.applyAsDouble(x) * survival;
        };
        double sum = 0;
        double from = lowest();
        double previous = 0;
        double ratio = 0;
        for (double reach = size() * 0x1.0p-40; from < end; reach *= 2) {
            double to = Math.min(end, lowest() + reach);
            double piece = refine(integrand, from, to, gauss(integrand, from, to), sum, 0);
            if (reach > size() && Double.isInfinite(end)) {
                if (piece <= 1e-17 * sum) {
                    return sum + piece;
                }
                // A power tail makes the stretches a geometric series, whose rest is known long before it underflows.
                boolean geometric = Math.abs(piece / previous - ratio) < 1e-12;
                ratio = piece / previous;
                if (geometric || reach > FAR || !Double.isFinite(piece)) {
                    return ratio < 1 - 1e-9 ? sum + piece / (1 - ratio) : Double.POSITIVE_INFINITY;
                }
            }
            sum += piece;
            previous = piece;
            from = to;
        }
        return sum;
    }

    private static double refine(DoubleUnaryOperator f, double from, double to, double whole, double sum, int depth) {
        double middle = (from + to) / 2;
        double left = gauss(f, from, middle);
        double right = gauss(f, middle, to);
        if (depth == MAX_DEPTH || !(Math.abs(left + right - whole) > PRECISION * Math.abs(sum + whole))) {
            return left + right;
        }
        return refine(f, from, middle, left, sum + right, depth + 1)
                + refine(f, middle, to, right, sum + left, depth + 1);
    }

    private static double gauss(DoubleUnaryOperator f, double from, double to) {
        return (to - from) * Rule.LEGENDRE.integrate(t -> f.applyAsDouble(from + t * (to - from)));
    }

    @Override
    public String toString() {
        return definition().toString();
    }

    /** What tells two laws of one class apart. A law whose definition leaves something out, or is costly, says so here. */
    Object parameters() {
        return definition();
    }

    @Override
    @SuppressWarnings("EqualsGetClass") // A subclass has other formulas, and so may give other digits.
    public final boolean equals(@Nullable Object other) {
        return this == other
                || (other != null
                        && getClass() == other.getClass()
                        && parameters().equals(((ContinuousLaw) other).parameters()));
    }

    @Override
    public final int hashCode() {
        return parameters().hashCode();
    }
}
