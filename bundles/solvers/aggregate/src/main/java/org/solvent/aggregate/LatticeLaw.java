package org.solvent.aggregate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Spans;

/**
 * The law of a compound total, at any level of refinement. An error here is what one level shows; {@link #refine} adds
 * what the levels show together. For one thread.
 */
final class LatticeLaw {
    /** The error of a moment that is integrated from a law's survival function, as a share of it. */
    static final double MOMENT_ERROR = 1e-9;

    /** Of that, the part that no reading of a lattice shares and so cancels: the rounding of the law's own mean. */
    static final double MEAN_ROUNDING = 1e-13;

    /** Squares of amounts must not overflow. */
    private static final double LARGEST_RANGE = 1e100;

    /** Enough doublings to reach the largest range from any sensible start. */
    private static final int MOST_RANGE_CHANGES = 400;

    /** A tower's chance of zero may be in doubt, so its search goes no lower than this share of the mean. */
    private static final double SMALLEST_RANGE = 1e-12;

    /** A quantile keeps this far inside its range, since finer lattices may move it. */
    private static final double HEADROOM = 0.95;

    /** Two chances are compared by their difference, which needs few digits. If it stays in doubt, a lattice decides. */
    private static final double COMPARING_TOLERANCE = 0.1;

    private static final int COMPARING_LEVELS = 5;

    private final Compound compound;
    private final Control control;
    private final Lattices lattices;
    private final Refinement refinement;
    private final Map<Double, Double> quantileRanges = new HashMap<>();

    LatticeLaw(Compound compound, double tolerance, int mostPoints, Control control) {
        this.compound = compound;
        this.control = control;
        lattices = new Lattices(compound, mostPoints, control);
        refinement = new Refinement(tolerance, lattices::affords);
    }

    /** Refines a figure that is made from this law's readings, until its error is below the tolerance or the floor. */
    Bounded refine(double floor, IntFunction<Bounded> figure) {
        lattices.startFigure();
        return refinement.of(floor, figure);
    }

    void release() {
        lattices.release();
    }

    /** E[total^order], for an order of 1 or 2, with only the error that readings do not share. */
    Bounded moment(int level, int order) {
        Compound.Summary summary = lattices.summary(level);
        double value = moment(summary, order);
        return new Bounded(value, Double.isFinite(value) ? MEAN_ROUNDING * value : 0);
    }

    private static double moment(Compound.Summary summary, int order) {
        return order == 1 ? summary.mean() : summary.variance() + summary.mean() * summary.mean();
    }

    double variance(int level) {
        return lattices.summary(level).variance();
    }

    /** P(total &gt; x), or P(total ≥ x) if inclusive, for any x. */
    Bounded survival(int level, double x, boolean inclusive) {
        if (x < 0 || (x == 0 && inclusive) || (x > 0 && x >= compound.top() * (inclusive ? 1 + Spans.GUARD : 1))) {
            return Bounded.exact(x > 0 ? 0 : 1);
        }
        if (x == 0) {
            double positive = lattices.summary(level).positive();
            return new Bounded(positive, MOMENT_ERROR * positive);
        }
        return lattices.at(lattices.rangeFor(x), level).tail().survival(x, inclusive);
    }

    /** E[min(total, x)^order], for an order of 1 or 2 and an x of zero or more that may be infinite. */
    Bounded limitedMoment(int level, double x, int order) {
        if (x == 0 || x >= compound.top()) {
            return x == 0 ? Bounded.exact(0) : moment(level, order);
        }
        Lattices.Lattice lattice = lattices.at(lattices.rangeFor(x), level);
        // A tower's lattice has moments of its own, a little off. What it gets right is the part above x.
        double shift = moment(lattices.summary(level), order) - moment(lattice.summary(), order);
        Bounded fit = new Bounded(Double.isNaN(shift) ? 0 : shift, lattice.fitError() * (order == 1 ? 1 : 2 * x));
        return lattice.tail().limitedMoment(x, order).plus(fit);
    }

    /** The least amount that is exceeded with at most the given chance. */
    Bounded quantile(int level, double chance) {
        double range = quantileRange(chance);
        if (range == 0 || Double.isInfinite(range)) {
            return Bounded.exact(range == 0 ? 0 : compound.top());
        }
        return lattices.at(range, level).tail().quantile(chance);
    }

    /** The range that holds a quantile. At the two ends, whose chances need no lattice, it is zero or infinite. */
    private double quantileRange(double chance) {
        return quantileRanges.computeIfAbsent(chance, key -> {
            Bounded positive = compared(level -> lattices.summary(level).positive(), chance);
            if (positive.value() + positive.error() <= chance) {
                return 0.0;
            }
            if (Double.isFinite(compound.top())) {
                Bounded atTop = compared(level -> compound.chanceOfTop(level, control), chance);
                if (atTop.value() - atTop.error() > chance) {
                    return Double.POSITIVE_INFINITY;
                }
            }
            return searchRange(chance);
        });
    }

    /** A chance, to about the digits that are needed to compare it with another. */
    private static Bounded compared(IntToDoubleFunction byLevel, double other) {
        return new Refinement(COMPARING_TOLERANCE, level -> level <= COMPARING_LEVELS)
                .of(0, level -> Bounded.exact(byLevel.applyAsDouble(level) - other))
                .plus(Bounded.exact(other));
    }

    private double searchRange(double chance) {
        Compound.Summary summary = lattices.summary(0);
        double spread = Double.isFinite(summary.variance()) ? 2 * Math.sqrt(summary.variance()) : summary.mean();
        double range = lattices.rangeAbove(Double.isFinite(spread) ? summary.mean() + spread : 1);
        double tooSmall =
                compound.hasTower() ? lattices.rangeAbove(SMALLEST_RANGE * Math.min(range, summary.mean())) : 0;
        for (int change = 0; change < MOST_RANGE_CHANGES; change++) {
            Bounded quantile = lattices.at(range, 0).tail().quantile(chance);
            double highest = (quantile.value() + quantile.error()) / HEADROOM;
            if (highest >= range) {
                if (range > LARGEST_RANGE) {
                    throw new NoSolverException(
                            "a quantile is above 1e100; ask for a lower level, or check the tail of the claims' law");
                }
                tooSmall = range;
                range *= 2;
            } else if (highest < range / 2 && range / 2 > tooSmall && !lattices.isExact(range)) {
                range = Math.max(2 * tooSmall, lattices.rangeAbove(Math.max(highest, range / TailReader.ROOMY)));
            } else {
                break;
            }
        }
        lattices.startFigure();
        return lattices.use(range);
    }

    /** Whether the total can be split by line here. A tower over several lines pays them by the order of their claims. */
    boolean splitsByLine() {
        return compound.blocks().stream()
                .allMatch(block -> block.tower() == null || block.towerLine() != Block.SEVERAL_LINES);
    }

    /**
     * For each level, and each line, the mean of its part of the total in the years above that level.
     *
     * @param loosening a factor on the tolerance
     */
    Map<Double, Bounded[]> tailMeansByLine(List<Double> levels, int lines, double loosening) {
        Map<Double, List<Double>> byRange = new TreeMap<>();
        for (double level : levels) {
            double range = quantileRange(1 - level);
            byRange.computeIfAbsent(Double.isInfinite(range) ? searchRange(1 - level) : range, key -> new ArrayList<>())
                    .add(level);
        }
        Map<Double, Bounded[]> means = new HashMap<>();
        byRange.forEach((range, together) -> {
            List<Double> chances = together.stream().map(level -> 1 - level).toList();
            lattices.startFigure();
            Bounded[] all =
                    refinement.loosened(loosening).ofAll(0, level -> tailMeansByLine(level, range, chances, lines));
            for (int k = 0; k < together.size(); k++) {
                means.put(together.get(k), Arrays.copyOfRange(all, k * lines, (k + 1) * lines));
            }
        });
        return means;
    }

    private Bounded[] tailMeansByLine(int level, double range, List<Double> chances, int lines) {
        if (range > 0) {
            return LineShares.on(compound, lattices.at(range, level), level, chances, lines, control);
        }
        // Every year with a loss is among the worst.
        double[] means = LineShares.means(compound, lattices.summary(level), lines);
        return chances.stream()
                .flatMap(chance ->
                        Arrays.stream(means).mapToObj(mean -> new Bounded(mean, MOMENT_ERROR * mean).times(1 / chance)))
                .toArray(Bounded[]::new);
    }
}
