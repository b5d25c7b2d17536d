package org.solvent.distributions;

import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The generalised Pareto law, with survival (1 + ξx / σ)^(-1 / ξ) for ξ other than zero. A negative ξ bounds the
 * amounts. The actuaries' Pareto law (scale / (scale + x))^shape is the case ξ = 1 / shape, σ = scale / shape.
 */
final class ParetoLaw extends HazardLaw {
    private final double xi;
    private final double sigma;
    private final Map<String, Object> definition;

    private ParetoLaw(double xi, double sigma, Map<String, Object> definition) {
        this.xi = xi;
        this.sigma = sigma;
        this.definition = definition;
    }

    static ParetoLaw pareto(double shape, double scale) {
        return new ParetoLaw(
                1 / Checks.positive("shape", shape),
                Checks.positive("scale", scale) / shape,
                Definitions.of("pareto", "shape", shape, "scale", scale));
    }

    static ParetoLaw generalised(double shape, double scale) {
        return new ParetoLaw(
                shape, Checks.positive("scale", scale), Definitions.of("gpd", "shape", shape, "scale", scale));
    }

    @Override
    double hazardUpTo(double x) {
        return x <= 0 ? 0 : x >= highest() ? Double.POSITIVE_INFINITY : Math.log1p(xi * x / sigma) / xi;
    }

    @Override
    double amountAt(double hazard) {
        return sigma * Math.expm1(xi * hazard) / xi;
    }

    @Override
    double size() {
        return sigma;
    }

    @Override
    double highest() {
        return xi < 0 ? -sigma / xi : Double.POSITIVE_INFINITY;
    }

    @Override
    public double logDensity(double x) {
        return x < 0 || x >= highest() ? Double.NEGATIVE_INFINITY : -Math.log(sigma) - (1 + xi) * hazardUpTo(x);
    }

    @Override
    public double moment(int order) {
        double moment = 1;
        for (int k = 1; k <= order; k++) {
            if (k * xi >= 1 - 1e-15) {
                return Double.POSITIVE_INFINITY;
            }
            moment *= k * sigma / (1 - k * xi);
        }
        return moment;
    }

    @Override
    public double limitedMean(double limit) {
        if (limit <= 0) {
            return limit;
        }
        double hazard = hazardUpTo(limit);
        return xi == 1 ? sigma * hazard : sigma * Math.expm1((xi - 1) * hazard) / (xi - 1);
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        ZigguratSampler exponential = ZigguratSampler.Exponential.of(random::nextLong);
        // Math.exp is an intrinsic and Math.expm1 is not; only a ξ near zero needs the latter's digits.
        if (Math.abs(xi) < 1e-3) {
            return () -> amountAt(exponential.sample());
        }
        double unit = sigma / xi;
        return () -> unit * (Math.exp(xi * exponential.sample()) - 1);
    }

    @Override
    public Map<String, Object> definition() {
        return definition;
    }
}
