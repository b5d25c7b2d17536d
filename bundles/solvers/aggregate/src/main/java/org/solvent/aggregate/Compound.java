package org.solvent.aggregate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Vectors;

/** A year's total: the sum of some blocks of claims, whose frequencies share a gamma factor. For one thread. */
final class Compound {
    private final List<Block> blocks;
    private final GammaFactor shared;
    private final List<Moments> sums = new ArrayList<>();

    /**
     * The total's low moments.
     *
     * @param positive the chance that it is above zero
     * @param towerMeans the mean of each block's tower
     */
    record Summary(double positive, double mean, double variance, double[] towerMeans) {}

    /** A block's figures, given the shared factor. */
    private record Given(double positive, double mean, double variance, double towerMean) {}

    Compound(List<Block> blocks, GammaFactor shared) {
        // A lone block takes the shared factor for its own, which has a closed form.
        boolean lone = blocks.size() == 1 && blocks.get(0).variance() == 0;
        this.blocks = lone ? List.of(blocks.get(0).withVariance(shared.variance())) : blocks;
        this.shared = lone ? new GammaFactor(0) : shared;
        for (Block block : blocks) {
            sums.add(new Moments(
                    Flow.sum(block.flows(), flow -> flow.countPaidAbove(0)),
                    Flow.sum(block.flows(), flow -> flow.moment(1)),
                    Flow.sum(block.flows(), flow -> flow.moment(2))));
        }
    }

    List<Block> blocks() {
        return blocks;
    }

    GammaFactor shared() {
        return shared;
    }

    private Stream<Tower> towers() {
        return blocks.stream().map(Block::tower).filter(Objects::nonNull);
    }

    boolean hasTower() {
        return towers().findAny().isPresent();
    }

    private Stream<Flow> plainFlows() {
        return blocks.stream().flatMap(block -> block.flows().stream());
    }

    /** Every flow, those in towers too. */
    List<Flow> flows() {
        return Stream.concat(plainFlows(), towers().flatMap(tower -> tower.flows().stream()))
                .toList();
    }

    boolean isDiscrete() {
        return plainFlows().allMatch(Flow::isDiscrete) && towers().allMatch(Tower::isDiscrete);
    }

    /** Amounts of which every atom of the total is a sum of multiples; NaN among them if there are none. */
    double[] atomSteps() {
        return DoubleStream.concat(Flow.atoms(plainFlows().toList()), towers().flatMapToDouble(Tower::atomSteps))
                .filter(amount -> amount != 0)
                .toArray();
    }

    /** An upper bound on the chance of no claim, among any claims of which this many are expected. */
    double chanceOfNone(double count) {
        double widest = blocks.stream().mapToDouble(Block::variance).max().orElse(0);
        GammaFactor.Rule rule = shared.coarsest();
        double chance = 0;
        for (int k = 0; k < rule.nodes().length; k++) {
            chance += rule.weights()[k] * Math.exp(GammaFactor.logLaplace(widest, count * rule.nodes()[k]));
        }
        return chance;
    }

    /** The moments, with the towers' lattices at a level. */
    Summary summary(int level, Control control) {
        return summary(tower -> tower.byCount(level, SpectrumForm.NONE, control).moments());
    }

    /** The most that the total can be. It is finite only for the recoveries of layers whose cover has an end. */
    double top() {
        boolean plain = sums.stream().anyMatch(sum -> sum.positive() > 0);
        return plain
                ? Double.POSITIVE_INFINITY
                : towers().mapToDouble(Tower::top).sum();
    }

    /** The chance that the total is at its top, which must be finite. */
    double chanceOfTop(int level, Control control) {
        return 1 - summary(tower -> tower.shortfalls(level, control)).positive();
    }

    private Summary summary(Function<Tower, Moments[]> moments) {
        return summary(blocks.stream()
                .map(block -> block.tower() == null ? new Moments[] {Moments.ZERO} : moments.apply(block.tower()))
                .toList());
    }

    /** The moments, from those of each block's tower for each number of claims. */
    Summary summary(List<Moments[]> towers) {
        double towerCount = blocks.stream().mapToDouble(Block::towerCount).sum();
        GammaFactor.Rule rule = shared.rule(factor -> 2 * towerCount * factor);
        double[] weights = rule.weights();
        double[] means = new double[weights.length];
        double[] towerMeans = new double[blocks.size()];
        double positive = 0;
        double variance = 0;
        for (int k = 0; k < weights.length; k++) {
            double some = 0;
            for (int b = 0; b < blocks.size(); b++) {
                Given given = given(blocks.get(b), sums.get(b), towers.get(b), rule.nodes()[k]);
                some += given.positive() * (1 - some);
                means[k] += given.mean();
                towerMeans[b] += weights[k] * given.towerMean();
                variance += weights[k] * given.variance();
            }
            positive += weights[k] * some;
        }
        double mean = Vectors.dot(weights, means);
        for (int k = 0; k < weights.length; k++) {
            variance += weights[k] * (means[k] - mean) * (means[k] - mean);
        }
        // Only an infinite moment, less itself or times zero, is not a number.
        return new Summary(positive, mean, Double.isNaN(variance) ? Double.POSITIVE_INFINITY : variance, towerMeans);
    }

    /** After n claims in the tower, the block's own factor is gamma again, with its shape raised by n. */
    private static Given given(Block block, Moments plain, Moments[] tower, double shared) {
        double own = block.variance();
        double count = shared * block.towerCount();
        double[] chances = GammaFactor.negativeBinomial(own, count, tower.length - 1);
        Moments large = Moments.ZERO;
        for (int n = 0; n < tower.length; n++) {
            large = large.mixedWith(chances[n], tower[n]);
        }
        double positive = 0;
        double variance = shared * plain.second() + own * (shared * plain.first()) * (shared * plain.first());
        for (int n = 0; n < tower.length; n++) {
            double factor = (1 + own * n) / (1 + own * count);
            double logNone = GammaFactor.logLaplace(own / (1 + own * n), shared * factor * plain.positive());
            positive += chances[n] * (tower[n].positive() - Math.expm1(logNone) * (1 - tower[n].positive()));
            double apart = tower[n].first() - large.first();
            double within = tower[n].second() - tower[n].first() * tower[n].first();
            variance += chances[n] * (within + apart * (apart + 2 * shared * plain.first() * (factor - 1)));
        }
        return new Given(positive, shared * plain.first() + large.first(), variance, large.first());
    }
}
