package org.solvent.launcher.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseType;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;

/** What a {@link Family} draws a path with, and tells its losses to. It then serves the next path. */
final class PlainPath {
    /** The normal quantile of a 99.9% interval, and the count that such an interval allows where none was seen. */
    private static final double QUANTILE = 3.2905;

    private static final double UNSEEN = 7.6;
    /** Paths end once the discount has reached exp(-this). */
    private static final double FADED = 10;
    /** A loss within this share of a typical claim above the capital is a tie that rounding has broken. */
    private static final double TIE = 1e-9;

    private final SplittableRandom random;
    private final Question question;
    private final double[] capitals;
    private final double end;
    private final double tie;
    private final Map<Law, DoubleSupplier> samplers = new IdentityHashMap<>();
    private final Map<PhaseType, Map<Integer, Law>> components = new IdentityHashMap<>();
    /** By event: how many of the capitals this path has ruined. */
    private final int[] ruined;
    /** By capital and event, over all paths. */
    private final double[][] sums;

    private final double[][] squares;

    private PlainPath(Question question, long seed) {
        random = new SplittableRandom(seed);
        this.question = question;
        capitals = question.capitals();
        end = length(question);
        tie = TIE * question.model().typicalAmount();
        ruined = new int[question.events().size()];
        sums = new double[capitals.length][ruined.length];
        squares = new double[capitals.length][ruined.length];
    }

    /** The time that a path lasts. */
    static double length(Question question) {
        return Math.min(question.horizons()[0], FADED / question.discount());
    }

    /** The rows in the engine's order, with 99.9% intervals; none if the family has no path. */
    static Optional<List<Estimate>> simulate(Family family, Question question, long paths, long seed) {
        PlainPath path = new PlainPath(question, seed);
        for (long count = 0; count < paths; count++) {
            Arrays.fill(path.ruined, 0);
            if (!family.walk(question.model(), path)) {
                return Optional.empty();
            }
        }
        List<Estimate> rows = new ArrayList<>();
        for (int c = 0; c < path.capitals.length; c++) {
            for (int e = 0; e < path.ruined.length; e++) {
                double mean = path.sums[c][e] / paths;
                double variance = Math.max(0, path.squares[c][e] / paths - mean * mean);
                double error = QUANTILE * Math.sqrt(variance / paths) + UNSEEN / paths + Math.exp(-FADED);
                rows.add(Estimate.of(path.capitals[c], question.horizons()[0], mean, error)
                        .forEvent(question.events().get(e)));
            }
        }
        return Optional.of(rows);
    }

    boolean isOver(double time) {
        return time > end;
    }

    /** Claims have exceeded premiums by a loss, which brings an event about for every capital below it. */
    void lose(String event, double time, double loss) {
        int e = question.events().indexOf(event);
        for (; e >= 0 && ruined[e] < capitals.length && loss > capitals[ruined[e]] + tie; ruined[e]++) {
            double worth = Math.exp(-question.discount() * time);
            sums[ruined[e]][e] += worth;
            squares[ruined[e]][e] += worth * worth;
        }
    }

    /** The loss of a party with a capital of its own, as one that ruins every capital or none. */
    double asLoss(double loss, double capital) {
        return loss > capital + tie ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }

    double draw(Law law) {
        return samplers.computeIfAbsent(law, key -> key.sampler(random)).getAsDouble();
    }

    double exponential() {
        return random.nextExponential();
    }

    /** Draws a place, by weights that sum to 1. */
    int index(List<Double> weights) {
        int index = 0;
        for (double left = random.nextDouble(); index < weights.size() - 1 && left >= weights.get(index); index++) {
            left -= weights.get(index);
        }
        return index;
    }

    /** Draws a name by its share of a total; none with what the weights leave of that. */
    Optional<String> choose(Map<String, Double> weights, double total) {
        double left = total * random.nextDouble();
        for (Map.Entry<String, Double> entry : weights.entrySet()) {
            left -= entry.getValue();
            if (left < 0) {
                return Optional.of(entry.getKey());
            }
        }
        return Optional.empty();
    }

    /** Draws the phase in which a law starts, and gives the law from there. */
    Law component(PhaseType law) {
        double[] initial = law.initial();
        int phase = 0;
        for (double left = random.nextDouble(); phase < initial.length - 1 && left >= initial[phase]; phase++) {
            left -= initial[phase];
        }
        return components.computeIfAbsent(law, key -> new HashMap<>()).computeIfAbsent(phase, law::startingIn);
    }
}
