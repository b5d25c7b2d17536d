package org.solvent.distributions;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;
import org.solvent.numerics.Vectors;

/** Finitely many amounts, each as likely as any other. One amount alone is the constant law. */
final class EmpiricalLaw implements Law {
    private final double[] amounts;
    private final double[] sumBelow;

    EmpiricalLaw(double... values) {
        amounts = values.clone();
        Arrays.sort(amounts);
        if (amounts.length == 0 || !Double.isFinite(amounts[0]) || !Double.isFinite(amounts[amounts.length - 1])) {
            throw new BadInputException("the law has no amounts, or one that is not finite; give finite amounts");
        }
        sumBelow = new double[amounts.length + 1];
        for (int k = 0; k < amounts.length; k++) {
            sumBelow[k + 1] = sumBelow[k] + amounts[k];
        }
    }

    EmpiricalLaw above(double level) {
        return new EmpiricalLaw(Arrays.copyOfRange(amounts, countUpTo(level), amounts.length));
    }

    EmpiricalLaw map(DoubleUnaryOperator change) {
        return new EmpiricalLaw(Arrays.stream(amounts).map(change).toArray());
    }

    @Override
    public double[] atoms() {
        return Vectors.distinct(amounts);
    }

    private int countUpTo(double x) {
        return Vectors.countBelow(amounts, Math.nextUp(x));
    }

    private double average(DoubleUnaryOperator function) {
        return Arrays.stream(amounts).map(function).sum() / amounts.length;
    }

    @Override
    public double survival(double x) {
        return (double) (amounts.length - countUpTo(x)) / amounts.length;
    }

    @Override
    public double cdf(double x) {
        return (double) countUpTo(x) / amounts.length;
    }

    @Override
    public double density(double x) {
        return 0;
    }

    @Override
    public double quantile(double p) {
        Checks.probability(p);
        // The guard keeps 0.07 × 100 = 7.000000000000001 from counting as more than 7.
        return amounts[Math.max(0, (int) Math.ceil(p * amounts.length * (1 - 1e-15)) - 1)];
    }

    @Override
    public double mean() {
        return sumBelow[amounts.length] / amounts.length;
    }

    @Override
    public double moment(int order) {
        return average(x -> Math.pow(x, order));
    }

    @Override
    public double limitedMean(double limit) {
        int count = countUpTo(limit);
        return count == amounts.length ? mean() : (sumBelow[count] + limit * (amounts.length - count)) / amounts.length;
    }

    @Override
    public double laplace(double s) {
        return average(x -> Math.exp(-s * x));
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        double only = amounts[0];
        long count = amounts.length;
        // The high half of a 63-bit product: no division, and a bias below 1e-12.
        return count == 1 ? () -> only : () -> amounts[(int) Math.multiplyHigh(random.nextLong() >>> 1, 2 * count)];
    }

    @Override
    public Map<String, Object> definition() {
        return amounts.length == 1
                ? Definitions.of("constant", "value", amounts[0])
                : Definitions.of("empirical", "values", amounts);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EmpiricalLaw that && Arrays.equals(amounts, that.amounts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(amounts);
    }
}
