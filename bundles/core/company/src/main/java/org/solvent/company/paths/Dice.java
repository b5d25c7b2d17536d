package org.solvent.company.paths;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The standard draws from one random stream. For one thread. */
final class Dice {
    /** A frequency factor that varies less than this is 1 to the digits that matter. */
    private static final double LEAST_CV = 1e-8;

    private final RandomGenerator random;
    private final ZigguratSampler.Exponential exponential;
    private final ZigguratSampler.NormalizedGaussian normal;

    Dice(RandomGenerator random) {
        this.random = random;
        exponential = ZigguratSampler.Exponential.of(random::nextLong);
        normal = ZigguratSampler.NormalizedGaussian.of(random::nextLong);
    }

    RandomGenerator random() {
        return random;
    }

    double uniform() {
        return random.nextDouble();
    }

    double exponential() {
        return exponential.sample();
    }

    double normal() {
        return normal.sample();
    }

    /** Gamma factors with mean 1 and this coefficient of variation. */
    DoubleSupplier factors(double cv) {
        return cv < LEAST_CV
                ? () -> 1
                : AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, 1 / (cv * cv), cv * cv)::sample;
    }

    /**
     * When a Brownian bridge first reaches zero, given that it does, as a share of its length. With that share f, the
     * odds f / (1 - f) have an inverse Gaussian law, drawn here as Michael, Schucany and Haas do.
     *
     * @param start above zero
     * @param end of either sign
     * @param variance that of the free motion over the bridge's length, above zero
     */
    double firstPassage(double start, double end, double variance) {
        double ratio = Math.abs(end) / start;
        double deviate = normal();
        double noise = deviate * deviate * variance / (2 * start * start);
        double againstOdds = ratio + noise + Math.sqrt(noise * (noise + 2 * ratio));
        boolean early = uniform() * (againstOdds + ratio) <= againstOdds;
        double share = 1 / (1 + (early ? againstOdds : ratio * ratio / againstOdds));
        // A start so near zero that its square vanishes is at zero already.
        return Double.isNaN(share) ? 0 : share;
    }
}
