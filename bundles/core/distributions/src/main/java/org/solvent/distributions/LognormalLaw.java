package org.solvent.distributions;

import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.solvent.api.BadInputException;

/** exp(meanlog + sdlog Z), for a standard normal Z. */
final class LognormalLaw extends ContinuousLaw {
    private final double meanlog;
    private final double sdlog;

    LognormalLaw(double meanlog, double sdlog) {
        if (!(Math.abs(meanlog) < 300)) {
            throw new BadInputException(
                    "the meanlog is " + meanlog + "; give the mean of the amounts' logarithms, not of the amounts");
        }
        this.meanlog = meanlog;
        this.sdlog = Checks.positive("sdlog", sdlog);
    }

    private static double normalTail(double z) {
        return Erf.erfc(z / Math.sqrt(2)) / 2;
    }

    private double standardised(double x) {
        return (Math.log(x) - meanlog) / sdlog;
    }

    @Override
    double size() {
        return Math.exp(meanlog);
    }

    @Override
    public double survival(double x) {
        return x <= 0 ? 1 : normalTail(standardised(x));
    }

    @Override
    public double cdf(double x) {
        return x <= 0 ? 0 : normalTail(-standardised(x));
    }

    @Override
    public double density(double x) {
        return Math.exp(logDensity(x));
    }

    @Override
    public double logDensity(double x) {
        double z = standardised(x);
        return x <= 0 ? Double.NEGATIVE_INFINITY : -z * z / 2 - Math.log(x * sdlog * Math.sqrt(2 * Math.PI));
    }

    @Override
    public double moment(int order) {
        return Math.exp(order * meanlog + order * order * sdlog * sdlog / 2);
    }

    @Override
    public double limitedMean(double limit) {
        if (limit <= 0 || Double.isInfinite(limit)) {
            return Math.min(limit, mean());
        }
        return mean() * normalTail(sdlog - standardised(limit)) + limit * survival(limit);
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        ZigguratSampler normal = ZigguratSampler.NormalizedGaussian.of(random::nextLong);
        return () -> Math.exp(meanlog + sdlog * normal.sample());
    }

    @Override
    public Map<String, Object> definition() {
        return Definitions.of("lognormal", "meanlog", meanlog, "sdlog", sdlog);
    }
}
