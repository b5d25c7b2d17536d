package org.solvent.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.AtRuinSolver;
import org.solvent.api.solver.AtRuinSolver.Statistic;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Bounded;

/** The deficit, the time and the cause of ruin from one capital within one horizon, from the ruined paths. */
final class AtRuinSimulation {
    /** With fewer ruined paths the normal intervals do not hold. */
    static final int FEWEST_RUINS = 300;
    /** About 40 MB of ruined paths. */
    private static final int MOST_RUINS = 1_000_000;
    /** Few enough that the ruins of one round cannot far outnumber the most. */
    private static final int BLOCKS_AT_ONCE = 64;
    /** A mean's interval needs a finite variance, and so a tail index above 2. This leaves room for its own noise. */
    private static final double LOWEST_TAIL_INDEX = 2.3;
    /** While ruins are few their rate is vague, so a round multiplies the paths by no more than this. */
    private static final double MOST_GROWTH = 8;

    private final Walk walk;
    private final double capital;
    private final double horizon;
    private final Blocks blocks;
    private final List<Ruin> ruins = new ArrayList<>();

    private record Ruin(double time, double deficit, String cause) {}

    private record Block(PathOutcome outcome, List<Ruin> ruins) {
        void draw(Walk.Walker walker) {
            outcome.draw(walker);
            String cause = outcome.cause();
            if (cause != null) {
                ruins.add(new Ruin(outcome.time(), outcome.deficit(), cause));
            }
        }
    }

    AtRuinSimulation(Walk walk, double capital, double horizon, long seed) {
        this.walk = walk;
        this.capital = capital;
        this.horizon = horizon;
        blocks = new Blocks(walk, seed, BLOCKS_AT_ONCE);
    }

    /** Draws until so many paths are ruined, or there are {@code mostPaths}. */
    void run(double wantedRuins, long mostPaths, Control control) {
        double wanted = Math.min(wantedRuins, MOST_RUINS);
        double done = 0;
        while (blocks.paths() < mostPaths && ruins.size() < wanted) {
            double needed = Math.min((double) mostPaths, (blocks.paths() + 1) * wanted / (ruins.size() + 1));
            long goal = Blocks.goal(
                    Math.max(blocks.paths() + (double) Blocks.PILOT, Math.min(needed, MOST_GROWTH * blocks.paths())),
                    mostPaths);
            double next = blocks.paths() == 0 ? 0 : Math.max(done, Math.min(1, goal / needed));
            blocks.drawTo(
                    goal,
                    () -> new Block(new PathOutcome(capital, null), new ArrayList<>()),
                    (walker, block) -> block.draw(walker),
                    block -> ruins.addAll(block.ruins()),
                    control.part(done, next));
            done = next;
        }
    }

    /** The rows that there would be if every figure could be had. */
    int mostRows(double[] levels) {
        return 2 * (levels.length + 1) + causes().size();
    }

    private List<String> causes() {
        return walk.causes().size() > 1 ? walk.causes() : List.of();
    }

    List<Statistic> statistics(double[] levels) {
        List<Statistic> rows = new ArrayList<>();
        if (ruins.size() < FEWEST_RUINS) {
            return rows;
        }
        double[] deficits = sorted(Ruin::deficit);
        if (tailIndex(deficits) >= LOWEST_TAIL_INDEX) {
            rows.add(row("deficit", OptionalDouble.empty(), mean(deficits)));
        }
        addQuantiles(rows, "deficit", deficits, levels);
        double[] times = sorted(Ruin::time);
        rows.add(row("time", OptionalDouble.empty(), mean(times)));
        addQuantiles(rows, "time", times, levels);
        for (String cause : causes()) {
            double count =
                    ruins.stream().filter(ruin -> ruin.cause().equals(cause)).count();
            rows.add(row(
                    AtRuinSolver.CAUSED_BY + cause,
                    OptionalDouble.empty(),
                    new Bounded(count / ruins.size(), Interval.halfWidth(count, ruins.size()))));
        }
        return rows;
    }

    private double[] sorted(ToDoubleFunction<Ruin> quantity) {
        return ruins.stream().mapToDouble(quantity).sorted().toArray();
    }

    private Statistic row(String quantity, OptionalDouble level, Bounded figure) {
        return new Statistic(capital, horizon, quantity, level, figure.value(), figure.error());
    }

    private void addQuantiles(List<Statistic> rows, String quantity, double[] sorted, double[] levels) {
        for (double level : levels) {
            quantile(sorted, level).ifPresent(figure -> rows.add(row(quantity, OptionalDouble.of(level), figure)));
        }
    }

    /** Hill's estimate from the largest √n values. */
    private static double tailIndex(double[] sorted) {
        int count = (int) Math.sqrt(sorted.length);
        double base = sorted[sorted.length - 1 - count];
        double sum = IntStream.range(sorted.length - count, sorted.length)
                .mapToDouble(k -> sorted[k] == base ? 0 : Math.log(sorted[k] / base))
                .sum();
        return count / sum;
    }

    private static Bounded mean(double[] sorted) {
        double sum = Arrays.stream(sorted).sum();
        double squares = Arrays.stream(sorted).map(value -> value * value).sum();
        return Interval.ofMean(sum, squares, sorted[sorted.length - 1], sorted.length);
    }

    /** The true quantile lies between two order statistics, whatever the law; empty if the sample lacks the upper one. */
    private static Optional<Bounded> quantile(double[] sorted, double level) {
        double rank = level * sorted.length;
        double spread = Interval.halfWidth(rank, sorted.length) * sorted.length + 1;
        if (rank + spread >= sorted.length) {
            return Optional.empty();
        }
        double value = sorted[(int) Math.ceil(rank) - 1];
        double lower = rank - spread < 1 ? 0 : sorted[(int) (rank - spread) - 1];
        return Optional.of(new Bounded(value, Math.max(value - lower, sorted[(int) (rank + spread)] - value)));
    }
}
