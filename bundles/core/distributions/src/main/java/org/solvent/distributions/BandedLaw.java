package org.solvent.distributions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.solvent.api.law.Law;
import org.solvent.numerics.Vectors;

/** A share of each band of an amount: a rising function of it, in straight pieces. A band with no share is an atom. */
final class BandedLaw extends ContinuousLaw {
    private final Law whole;
    private final double[] starts;
    private final double[] shares;
    /** What is kept of an amount that just reaches each band. */
    private final double[] keptAtStart;
    /** The mean of what is kept of all the bands before each. */
    private final double[] meanBefore;

    private final double[] wholeMeanToStart;
    private final double mean;

    BandedLaw(Law whole, double[] starts, double[] shares) {
        this.whole = whole;
        this.starts = starts.clone();
        this.shares = shares.clone();
        wholeMeanToStart = Arrays.stream(starts).map(whole::limitedMean).toArray();
        keptAtStart = new double[starts.length];
        meanBefore = new double[starts.length];
        for (int k = 1; k < starts.length; k++) {
            keptAtStart[k] = keptAtStart[k - 1] + shares[k - 1] * (starts[k] - starts[k - 1]);
            meanBefore[k] = meanBefore[k - 1] + shares[k - 1] * (wholeMeanToStart[k] - wholeMeanToStart[k - 1]);
        }
        int last = starts.length - 1;
        mean = meanBefore[last] + (shares[last] == 0 ? 0 : shares[last] * (whole.mean() - wholeMeanToStart[last]));
    }

    /** What is kept of a whole amount. */
    double kept(double amount) {
        int band = Math.max(0, Vectors.countBelow(starts, amount) - 1);
        return keptAtStart[band] + (shares[band] == 0 ? 0 : shares[band] * (amount - starts[band]));
    }

    /** The last band that starts with no more than x kept. Only the very last can be one with no share. */
    private int bandOf(double x) {
        return Vectors.countBelow(keptAtStart, Math.nextUp(x)) - 1;
    }

    /** The greatest whole amount of which no more than x, zero or more, is kept. */
    private double greatestWhole(double x) {
        int band = bandOf(x);
        return shares[band] == 0 ? Double.POSITIVE_INFINITY : starts[band] + (x - keptAtStart[band]) / shares[band];
    }

    @Override
    double lowest() {
        return kept(whole.quantile(0));
    }

    @Override
    double highest() {
        return kept(whole.quantile(1));
    }

    @Override
    double size() {
        return mean > 0 && Double.isFinite(mean) ? mean : Math.max(Double.MIN_NORMAL, whole.quantile(0.75));
    }

    @Override
    double tailQuantile(double tail) {
        return kept(whole instanceof ContinuousLaw law ? law.tailQuantile(tail) : whole.quantile(1 - tail));
    }

    @Override
    double headQuantile(double p) {
        return kept(whole.quantile(p));
    }

    @Override
    public double survival(double x) {
        double amount = x < 0 ? 0 : greatestWhole(x);
        return x < 0 ? 1 : Double.isInfinite(amount) ? 0 : whole.survival(amount);
    }

    @Override
    public double cdf(double x) {
        double amount = x < 0 ? 0 : greatestWhole(x);
        return x < 0 ? 0 : Double.isInfinite(amount) ? 1 : whole.cdf(amount);
    }

    @Override
    public double density(double x) {
        double amount = x < 0 ? Double.POSITIVE_INFINITY : greatestWhole(x);
        return Double.isInfinite(amount) ? 0 : whole.density(amount) / shares[bandOf(x)];
    }

    @Override
    public double[] atoms() {
        DoubleStream flats = IntStream.range(0, starts.length)
                .filter(band -> shares[band] == 0)
                .mapToDouble(band -> keptAtStart[band]);
        return Vectors.distinct(
                DoubleStream.concat(flats, Arrays.stream(whole.atoms()).map(this::kept))
                        .toArray());
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double moment(int order) {
        if (order == 1) {
            return mean;
        }
        return Double.isInfinite(highest()) && Double.isInfinite(whole.moment(order))
                ? Double.POSITIVE_INFINITY
                : super.moment(order);
    }

    @Override
    public double limitedMean(double limit) {
        if (limit <= 0) {
            return limit;
        }
        double amount = Double.isInfinite(limit) ? limit : greatestWhole(limit);
        if (Double.isInfinite(amount)) {
            return mean;
        }
        int band = bandOf(limit);
        return meanBefore[band] + shares[band] * (whole.limitedMean(amount) - wholeMeanToStart[band]);
    }

    @Override
    public double laplace(double s) {
        return s < 0 && Double.isFinite(whole.laplace(s)) ? integratedLaplace(s) : super.laplace(s);
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        DoubleSupplier draw = whole.sampler(random);
        return () -> kept(draw.getAsDouble());
    }

    @Override
    public Map<String, Object> definition() {
        return Definitions.of("banded", "starts", starts, "shares", shares, "of", whole.definition());
    }

    @Override
    Object parameters() {
        return List.of(whole, Vectors.toList(starts), Vectors.toList(shares));
    }
}
