package org.solvent.distributions;

import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Survival exp(-(x / scale)^shape). */
final class WeibullLaw extends HazardLaw {
    private final double shape;
    private final double scale;

    WeibullLaw(double shape, double scale) {
        this.shape = Checks.positive("shape", shape);
        this.scale = Checks.positive("scale", scale);
    }

    @Override
    double hazardUpTo(double x) {
        return x <= 0 ? 0 : Math.pow(x / scale, shape);
    }

    @Override
    double amountAt(double hazard) {
        return scale * Math.pow(hazard, 1 / shape);
    }

    @Override
    double size() {
        return scale;
    }

    @Override
    public double logDensity(double x) {
        if (x < 0 || Double.isInfinite(x)) {
            return Double.NEGATIVE_INFINITY;
        }
        return Math.log(shape / scale) + (shape == 1 ? 0 : (shape - 1) * Math.log(x / scale)) - hazardUpTo(x);
    }

    @Override
    public double moment(int order) {
        return Math.exp(order * Math.log(scale) + Gamma.logGamma(1 + order / shape));
    }

    @Override
    public double limitedMean(double limit) {
        return limit <= 0 ? limit : mean() * new GammaLaw(1 / shape, 1, 0).cdf(hazardUpTo(limit));
    }

    @Override
    public double laplace(double s) {
        if (s >= 0 || shape < 1 || (shape == 1 && s * scale <= -1)) {
            return super.laplace(s);
        }
        return integratedLaplace(s);
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        ZigguratSampler exponential = ZigguratSampler.Exponential.of(random::nextLong);
        return () -> amountAt(exponential.sample());
    }

    @Override
    public Map<String, Object> definition() {
        return Definitions.of("weibull", "shape", shape, "scale", scale);
    }
}
