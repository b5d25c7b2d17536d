package org.solvent.distributions;

import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.solvent.api.model.Parameters;

/**
 * A number of claims, with generating function (1 - c × mean × (z - 1))^(-1 / c) and variance mean + c × mean². The
 * contagion c is zero for the Poisson law, 1 / size for the negative binomial and -1 / size for the binomial.
 */
record Count(double mean, double contagion, Map<String, Object> definition) {
    private static final double LARGEST_MEAN = 1e6;

    static Count read(Parameters p) {
        p.allow("law", "mean", "size", "probability");
        String law = p.choice("law", List.of("poisson", "negative-binomial", "binomial"));
        Count count = law.equals("poisson")
                ? new Count(p.positive("mean"), 0, Definitions.of(law, "mean", p.positive("mean")))
                : withSize(p, law);
        if (!(count.mean > 0 && count.mean <= LARGEST_MEAN)) {
            throw p.problem(
                    "law",
                    "the mean count is " + count.mean + "; give one above zero and up to " + (long) LARGEST_MEAN);
        }
        return count;
    }

    private static Count withSize(Parameters p, String law) {
        boolean binomial = law.equals("binomial");
        double size = p.positive("size");
        boolean byMean = p.oneOf("mean", "probability").equals("mean");
        double given = p.positive(byMean ? "mean" : "probability");
        double mean = byMean ? given : size * (binomial ? given : (1 - given) / given);
        if (binomial && (size != Math.rint(size) || mean > size)) {
            throw p.problem(
                    "size",
                    "the size is " + size + " and the mean " + mean + "; give a whole size, and a probability up to 1");
        }
        return new Count(mean, (binomial ? -1 : 1) / size, Definitions.of(law, "size", size, "mean", mean));
    }

    /** The logarithm of the generating function at 1 + w. */
    Complex logGenerating(Complex w) {
        if (contagion == 0) {
            return w.multiply(mean);
        }
        Complex x = w.multiply(-contagion * mean);
        double logModulus =
                Math.log1p(Math.max(-1, x.getReal() * (2 + x.getReal()) + x.getImaginary() * x.getImaginary())) / 2;
        return new Complex(Math.max(-1e3, logModulus), Math.atan2(x.getImaginary(), 1 + x.getReal()))
                .multiply(-1 / contagion);
    }

    /** The generating function at a real point of zero or more; infinite where it does not exist. */
    double generating(double z) {
        return Double.isInfinite(z) || (contagion > 0 && contagion * mean * (z - 1) >= 1)
                ? Double.POSITIVE_INFINITY
                : Math.exp(logGenerating(new Complex(z - 1)).getReal());
    }

    /** The generating function's derivative at a point from 0 to 1. */
    double slope(double z) {
        return mean
                * (contagion == 0
                        ? Math.exp(mean * (z - 1))
                        : Math.pow(Math.max(0, 1 + contagion * mean * (1 - z)), -1 / contagion - 1));
    }

    /** E[N (N - 1) ... (N - k + 1)]. */
    double factorialMoment(int k) {
        return IntStream.range(0, k)
                .mapToDouble(j -> mean * (1 + j * contagion))
                .reduce(1, (a, b) -> a * b);
    }

    IntSupplier sampler(RandomGenerator random) {
        UniformRandomProvider uniform = random::nextLong;
        if (contagion == 0) {
            DiscreteSampler poisson = PoissonSampler.of(uniform, mean);
            return poisson::sample;
        }
        if (contagion > 0) {
            ContinuousSampler gamma =
                    AhrensDieterMarsagliaTsangGammaSampler.of(uniform, 1 / contagion, mean * contagion);
            return () -> PoissonSampler.of(uniform, Math.max(Double.MIN_NORMAL, gamma.sample()))
                    .sample();
        }
        // Skips from one success to the next.
        double size = Math.rint(-1 / contagion);
        double logFailure = Math.log1p(-Math.min(1, mean / size));
        return () -> {
            int successes = -1;
            for (double trial = 0; trial <= size; successes++) {
                trial += 1 + Math.floor(Math.log(ContinuousLaw.openUniform(random)) / logFailure);
            }
            return successes;
        };
    }
}
