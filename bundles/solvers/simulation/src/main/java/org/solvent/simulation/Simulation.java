package org.solvent.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.solvent.api.model.PeriodModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;

/**
 * Runs a walk on all cores until every estimate is within the tolerance. Paths come in numbered blocks, each with its
 * own random stream, and blocks are added up in order. So the result does not depend on the number of threads.
 */
final class Simulation {
    private static final int BLOCK = 2048;
    private static final double CLAIMS_BETWEEN_REPORTS = 4e7;
    private static final double TALLY_CELLS = 4e6;

    private final Walk walk;
    private final Question question;
    private final long seed;
    private final Control control;
    private final Tally[] totals;
    private long paths;

    Simulation(Walk walk, Question question, long seed, Control control) {
        this.walk = walk;
        this.question = question;
        this.seed = seed;
        this.control = control;
        totals = newTallies();
    }

    private Tally[] newTallies() {
        return question.events().stream().map(event -> new Tally(question)).toArray(Tally[]::new);
    }

    long paths() {
        return paths;
    }

    /** Draws until the tolerance is met or there are {@code mostPaths}. */
    void runToTolerance(double tolerance, long mostPaths) {
        double allowed = tolerance - walk.cutOff();
        runTo(Math.min(4 * BLOCK, mostPaths));
        while (paths < mostPaths) {
            double worst = Arrays.stream(totals)
                    .flatMap(total -> Arrays.stream(total.ruins()))
                    .flatMapToDouble(Arrays::stream)
                    .map(ruins -> Math.min(ruins, paths - ruins))
                    .reduce(0, Math::max);
            if (Interval.halfWidth(worst, paths) <= allowed) {
                return;
            }
            double wanted = Math.max(1.02 * paths, Interval.pathsFor(worst / paths, allowed));
            runTo((long) Math.min((double) mostPaths, Math.ceil(wanted / BLOCK) * BLOCK));
        }
    }

    /** Draws until there are so many paths. */
    void runTo(long goal) {
        double cells = (question.capitals().length + 1.0) * question.horizons().length * totals.length;
        long blocksAtOnce = (long)
                Math.max(4, Math.min(CLAIMS_BETWEEN_REPORTS / walk.claimsPerPath() / BLOCK, TALLY_CELLS / cells));
        while (paths < goal) {
            long end = Math.min(goal, paths + blocksAtOnce * BLOCK);
            LongStream.range(paths / BLOCK, (end + BLOCK - 1) / BLOCK)
                    .parallel()
                    .mapToObj(block -> draw(block, Math.min(BLOCK, end - block * BLOCK)))
                    .toList()
                    .forEach(tallies -> IntStream.range(0, totals.length).forEach(e -> totals[e].add(tallies[e])));
            paths = end;
            control.progress((double) paths / goal);
        }
    }

    private Tally[] draw(long block, long count) {
        Tally[] tallies = newTallies();
        Walk.Walker walker = walk.walker(RandomStreams.of(seed, block), control);
        for (int path = 0; path < count; path++) {
            if (path % 64 == 0) {
                control.checkpoint();
            }
            for (Tally tally : tallies) {
                tally.startPath();
            }
            walker.drawPath(tallies);
        }
        return tallies;
    }

    List<Estimate> estimates() {
        return IntStream.range(0, totals.length)
                .boxed()
                .flatMap(e -> estimates(question.events().get(e), totals[e].ruins()).stream())
                .toList();
    }

    private List<Estimate> estimates(String event, double[][] ruins) {
        double[] capitals = question.capitals();
        double[] horizons = question.horizons();
        Map<Double, Double> widths = new HashMap<>();
        List<Estimate> rows = new ArrayList<>();
        for (int h = 0; h < horizons.length; h++) {
            for (int c = 0; c < capitals.length; c++) {
                double width = widths.computeIfAbsent(ruins[h][c], count -> Interval.halfWidth(count, paths));
                double share = Math.min(1, ruins[h][c] / paths);
                rows.add(Estimate.of(
                                capitals[c],
                                horizons[h],
                                event.equals(PeriodModel.SURVIVAL) ? 1 - share : share,
                                width + walk.cutOff())
                        .forEvent(event));
            }
        }
        return rows;
    }
}
