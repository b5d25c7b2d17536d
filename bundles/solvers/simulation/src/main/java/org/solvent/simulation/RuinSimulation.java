package org.solvent.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;

/** Counts ruins on a walk's paths, until every estimate is within the tolerance. */
final class RuinSimulation {
    /** 32 MB of counts are held at once. */
    private static final double TALLY_CELLS = 4e6;
    /** However large the tallies, four cores have work; however small, a round's list stays short. */
    private static final int FEWEST_BLOCKS = 4;

    private static final int MOST_BLOCKS = 1024;
    /** A round that falls just short is lengthened by this much at least, so that few more follow. */
    private static final double LEAST_GROWTH = 1.02;
    /** The share of the progress that the pilot paths stand for. */
    private static final double PILOT_SHARE = 0.02;

    private final Walk walk;
    private final double cutOff;
    private final Question question;
    private final RuinTally[] totals;
    private final Blocks blocks;

    RuinSimulation(Plan.Stopped stopped, Question question, long seed) {
        walk = stopped.walk();
        cutOff = stopped.cutOff();
        this.question = question;
        totals = newTallies();
        double cells = (question.capitals().length + 1.0) * question.horizons().length * totals.length;
        blocks = new Blocks(walk, seed, (int) Math.max(FEWEST_BLOCKS, Math.min(MOST_BLOCKS, TALLY_CELLS / cells)));
    }

    private RuinTally[] newTallies() {
        return question.events().stream().map(event -> new RuinTally(question)).toArray(RuinTally[]::new);
    }

    /** Draws until the tolerance is met or there are {@code mostPaths}. */
    void runToTolerance(double tolerance, long mostPaths, Control control) {
        double allowed = tolerance - cutOff;
        runTo(Math.min(Blocks.PILOT, mostPaths), control.part(0, PILOT_SHARE));
        for (long paths = blocks.paths(); paths < mostPaths; paths = blocks.paths()) {
            long drawn = paths;
            double worst = Arrays.stream(totals)
                    .flatMap(total -> Arrays.stream(total.ruins()))
                    .flatMapToDouble(Arrays::stream)
                    .map(ruins -> Math.min(ruins, drawn - ruins))
                    .reduce(0, Math::max);
            if (Interval.halfWidth(worst, paths) <= allowed) {
                return;
            }
            double wanted = Math.max(LEAST_GROWTH * paths, Interval.pathsFor(worst / paths, allowed));
            runTo(Blocks.goal(wanted, mostPaths), control.part(PILOT_SHARE, 1));
        }
    }

    /** Draws until there are so many paths. */
    void runTo(long goal, Control control) {
        blocks.drawTo(
                goal,
                this::newTallies,
                (walker, tallies) -> {
                    for (RuinTally tally : tallies) {
                        tally.startPath();
                    }
                    walker.drawPath(tallies);
                },
                tallies -> IntStream.range(0, totals.length).forEach(e -> totals[e].add(tallies[e])),
                control);
    }

    List<Estimate> estimates(Predicate<String> isSurvival) {
        double[] capitals = question.capitals();
        double[] horizons = question.horizons();
        long paths = blocks.paths();
        Map<Double, Double> widths = new HashMap<>();
        List<Estimate> rows = new ArrayList<>();
        for (int e = 0; e < totals.length; e++) {
            String event = question.events().get(e);
            double[][] ruins = totals[e].ruins();
            for (int h = 0; h < horizons.length; h++) {
                for (int c = 0; c < capitals.length; c++) {
                    double width = widths.computeIfAbsent(ruins[h][c], count -> Interval.halfWidth(count, paths));
                    double share = Math.min(1, ruins[h][c] / paths);
                    rows.add(Estimate.of(
                                    capitals[c],
                                    horizons[h],
                                    isSurvival.test(event) ? 1 - share : share,
                                    Math.min(
                                            Math.max(share, 1 - share),
                                            width + cutOff + walk.bias(capitals[c], horizons[h], share)))
                            .forEvent(event));
                }
            }
        }
        return rows;
    }
}
