package org.solvent.distributions;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.solvent.api.law.Law;

/** shift + Y, where Y has density rate^shape y^(shape - 1) exp(-rate y) / Γ(shape). */
final class GammaLaw extends ContinuousLaw {
    private final double shape;
    private final double rate;
    private final double shift;
    private final double logRate;
    private final double logGammaOfShape;

    GammaLaw(double shape, double rate, double shift) {
        this.shape = Checks.positive("shape", shape);
        this.rate = Checks.positive("rate", rate);
        this.shift = shift;
        logRate = Math.log(rate);
        logGammaOfShape = Gamma.logGamma(shape);
    }

    @Override
    double lowest() {
        return shift;
    }

    @Override
    double size() {
        return shape / rate;
    }

    @Override
    public double survival(double x) {
        return x <= shift ? 1 : upper(shape, x);
    }

    @Override
    public double cdf(double x) {
        return x <= shift ? 0 : lower(shape, x);
    }

    private double upper(double a, double x) {
        double y = rate * (x - shift);
        return y > 1e6 + 1e3 * a ? 0 : Gamma.regularizedGammaQ(a, y, 1e-16, Integer.MAX_VALUE);
    }

    private double lower(double a, double x) {
        double y = rate * (x - shift);
        return y > a + 1 ? 1 - upper(a, x) : Gamma.regularizedGammaP(a, y, 1e-16, Integer.MAX_VALUE);
    }

    @Override
    public double density(double x) {
        return Math.exp(logDensity(x));
    }

    @Override
    public double logDensity(double x) {
        double y = rate * (x - shift);
        if (y < 0 || Double.isInfinite(y)) {
            return Double.NEGATIVE_INFINITY;
        }
        return logRate + (shape == 1 ? 0 : (shape - 1) * Math.log(y) - logGammaOfShape) - y;
    }

    @Override
    public double moment(int order) {
        double sum = 0;
        double term = 1;
        for (int k = 0; k <= order; k++) {
            sum += term * Math.pow(shift, order - k);
            term *= (shape + k) / rate * (order - k) / (k + 1);
        }
        return sum;
    }

    @Override
    public double limitedMean(double limit) {
        if (limit <= shift || Double.isInfinite(limit)) {
            return Math.min(limit, mean());
        }
        return shift + shape / rate * lower(shape + 1, limit) + (limit - shift) * survival(limit);
    }

    @Override
    public double laplace(double s) {
        return s <= -rate ? Double.POSITIVE_INFINITY : Math.exp(-s * shift - shape * Math.log1p(s / rate));
    }

    @Override
    public Optional<Law> tilted(double theta) {
        return theta < rate ? Optional.of(new GammaLaw(shape, rate - theta, shift)) : Optional.empty();
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        ContinuousSampler gamma = AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, shape, 1 / rate);
        return () -> shift + gamma.sample();
    }

    @Override
    public Map<String, Object> definition() {
        return shift == 0
                ? Definitions.of("gamma", "shape", shape, "rate", rate)
                : Definitions.of("translated-gamma", "shape", shape, "rate", rate, "shift", shift);
    }
}
