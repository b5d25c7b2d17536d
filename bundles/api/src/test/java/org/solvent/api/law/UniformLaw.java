package org.solvent.api.law;

import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/** A law that is simple enough to work with by hand. */
public record UniformLaw(double from, double to) implements Law {
    @Override
    public double survival(double x) {
        return 1 - cdf(x);
    }

    @Override
    public double cdf(double x) {
        return Math.max(0, Math.min(1, (x - from) / (to - from)));
    }

    @Override
    public double density(double x) {
        return x >= from && x <= to ? 1 / (to - from) : 0;
    }

    @Override
    public double quantile(double p) {
        return from + p * (to - from);
    }

    @Override
    public double moment(int order) {
        return (Math.pow(to, order + 1) - Math.pow(from, order + 1)) / (order + 1) / (to - from);
    }

    @Override
    public double limitedMean(double limit) {
        return cdf(limit) * (from + Math.min(limit, to)) / 2 + survival(limit) * limit;
    }

    @Override
    public double laplace(double s) {
        return s == 0 ? 1 : (Math.exp(-s * from) - Math.exp(-s * to)) / s / (to - from);
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        return () -> random.nextDouble(from, to);
    }

    @Override
    public Map<String, Object> definition() {
        return Map.of("law", "uniform", "from", from, "to", to);
    }
}
