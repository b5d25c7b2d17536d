package org.solvent.aggregate;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Draws years of claims into ledgers. A year depends only on the seed and its number. For one thread. */
final class YearSampler {
    private final List<ClaimSource> sources;
    private final long seed;
    private final UniformRandomProvider uniform = this::nextLong;
    private final ContinuousSampler gaps = ZigguratSampler.Exponential.of(uniform);
    private final ContinuousSampler shared;
    private final ContinuousSampler[] factors;
    private final DiscreteSampler[] cells;
    private final double[] smallClaims;
    private final double[] amounts;
    private SplittableRandom random = new SplittableRandom(0);
    private int[] order = new int[16];

    YearSampler(List<ClaimSource> sources, int lines, double sharedVariance, long seed) {
        this.sources = sources;
        this.seed = new SplittableRandom(seed).nextLong();
        shared = factor(sharedVariance);
        factors = sources.stream().map(source -> factor(source.variance())).toArray(ContinuousSampler[]::new);
        cells = sources.stream()
                .map(source -> source.cells().withUniformRandomProvider(uniform))
                .toArray(DiscreteSampler[]::new);
        smallClaims = new double[lines];
        amounts = new double[lines];
    }

    private long nextLong() {
        return random.nextLong();
    }

    private ContinuousSampler factor(double variance) {
        return variance == 0 ? () -> 1 : AhrensDieterMarsagliaTsangGammaSampler.of(uniform, 1 / variance, variance);
    }

    /** Settles the same year in each ledger. */
    void draw(long year, Ledger... ledgers) {
        // A split stream has a step of its own, so no two are stretches of one cycle.
        random = new SplittableRandom(seed + year).split();
        int claims = drawCounts();
        for (Ledger ledger : ledgers) {
            ledger.startYear();
        }
        for (int left = claims; left > 0; left--) {
            int next = random.nextInt(left);
            int stream = order[next];
            order[next] = order[left - 1];
            ClaimSource source = sources.get(stream);
            int cell = cells[stream].sample();
            double within = source.widths()[cell] * random.nextDouble();
            for (int k = 0; k < source.lines().length; k++) {
                amounts[k] = source.lowest()[k][cell] + within;
            }
            for (Ledger ledger : ledgers) {
                ledger.addClaim(source.lines(), amounts);
            }
        }
        for (Ledger ledger : ledgers) {
            ledger.endYear(smallClaims);
        }
    }

    /** Draws the small claims' sums, and lists the stream of each large claim. */
    private int drawCounts() {
        double common = shared.sample();
        int claims = 0;
        for (int stream = 0; stream < sources.size(); stream++) {
            ClaimSource source = sources.get(stream);
            double factor = common * factors[stream].sample();
            for (double time = gaps.sample(); time < factor * source.count(); time += gaps.sample()) {
                if (claims == order.length) {
                    order = Arrays.copyOf(order, 2 * claims);
                }
                order[claims++] = stream;
            }
            if (source.small().shape() > 0) {
                smallClaims[source.lines()[0]] = sum(source.small(), factor);
            }
        }
        return claims;
    }

    private double sum(ClaimSource.SmallClaims small, double factor) {
        double shape = Math.max(Double.MIN_NORMAL, factor * small.shape());
        double gamma = AhrensDieterMarsagliaTsangGammaSampler.of(uniform, shape, small.scale())
                .sample();
        return Math.max(0, factor * small.shift() + gamma);
    }
}
