package org.solvent.distributions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.solvent.api.law.Law;
import org.solvent.numerics.Vectors;

/** One of some laws of any family, chosen with weights that sum to 1. */
final class MixtureLaw extends ContinuousLaw {
    private final double[] weights;
    private final List<Law> parts;
    private final double mean;
    private final double lowest;
    private final double highest;

    MixtureLaw(double[] weights, List<Law> parts) {
        this.weights = weights.clone();
        this.parts = List.copyOf(parts);
        mean = average(Law::mean);
        lowest = parts.stream().mapToDouble(part -> part.quantile(0)).min().orElseThrow();
        highest = parts.stream().mapToDouble(part -> part.quantile(1)).max().orElseThrow();
    }

    double[] weights() {
        return weights.clone();
    }

    List<Law> parts() {
        return parts;
    }

    private double average(ToDoubleFunction<Law> figure) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * figure.applyAsDouble(parts.get(k));
        }
        return sum;
    }

    @Override
    double lowest() {
        return lowest;
    }

    @Override
    double highest() {
        return highest;
    }

    @Override
    double size() {
        return Math.max(Double.MIN_NORMAL, Double.isFinite(mean) ? mean : average(part -> part.quantile(0.75)));
    }

    @Override
    public double survival(double x) {
        return x < lowest ? 1 : Math.min(1, average(part -> part.survival(x)));
    }

    @Override
    public double cdf(double x) {
        return x >= highest ? 1 : Math.min(1, average(part -> part.cdf(x)));
    }

    @Override
    public double density(double x) {
        return average(part -> part.density(x));
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double moment(int order) {
        return average(part -> part.moment(order));
    }

    @Override
    public double limitedMean(double limit) {
        return average(part -> part.limitedMean(limit));
    }

    @Override
    public double laplace(double s) {
        return average(part -> part.laplace(s));
    }

    @Override
    public double[] atoms() {
        return Vectors.distinct(parts.stream()
                .flatMapToDouble(part -> Arrays.stream(part.atoms()))
                .toArray());
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        DoubleSupplier[] draws =
                parts.stream().map(part -> part.sampler(random)).toArray(DoubleSupplier[]::new);
        double[] cumulated = Arrays.copyOf(weights, weights.length - 1);
        Arrays.parallelPrefix(cumulated, Double::sum);
        return () -> draws[Vectors.countBelow(cumulated, random.nextDouble())].getAsDouble();
    }

    @Override
    public Map<String, Object> definition() {
        return Definitions.of(
                "mixture",
                "weights",
                weights,
                "of",
                parts.stream().map(Law::definition).toList());
    }

    @Override
    Object parameters() {
        return List.of(Vectors.toList(weights), parts);
    }
}
