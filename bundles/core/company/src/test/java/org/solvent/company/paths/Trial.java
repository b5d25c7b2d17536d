package org.solvent.company.paths;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.solvent.api.paths.PathRecord;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;

/** Draws a walk's paths for one event, and averages what they record. */
final class Trial implements PathRecord {
    /** A fixed seed misses this many standard errors once in 16,000 comparisons. */
    private static final double MARGIN = 4;

    private final double[] capitals;
    private final double discount;
    private final int paths;
    private final double[] ruins;
    private final Map<String, Double> causes = new HashMap<>();
    private int ruined;
    private double paid;
    private double dividends;
    private double squares;

    Trial(Walk walk, Question question, int paths, long seed) {
        this.paths = paths;
        capitals = question.capitals();
        discount = question.discount();
        ruins = new double[capitals.length];
        Walk.Walker walker = walk.walker(new SplittableRandom(seed), Control.NONE);
        for (int path = 0; path < paths; path++) {
            ruined = 0;
            paid = 0;
            walker.drawPath(new PathRecord[] {this});
            dividends += paid;
            squares += paid * paid;
        }
    }

    double probability(double capital) {
        return ruins[Arrays.binarySearch(capitals, capital)] / paths;
    }

    double error(double probability) {
        return MARGIN * Math.sqrt((probability * (1 - probability) + 1.0 / paths) / paths);
    }

    double probabilityBy(String cause) {
        return causes.getOrDefault(cause, 0.0) / paths;
    }

    double meanDividends() {
        return dividends / paths;
    }

    double dividendsError() {
        return MARGIN * Math.sqrt((squares / paths - meanDividends() * meanDividends()) / paths);
    }

    @Override
    public double threshold() {
        return ruined < capitals.length ? capitals[ruined] : Double.POSITIVE_INFINITY;
    }

    @Override
    public double loss(double time, double loss, double claim) {
        while (ruined < capitals.length && capitals[ruined] < loss) {
            ruins[ruined++] += Math.exp(-discount * time);
        }
        return threshold();
    }

    @Override
    public double capital() {
        return capitals[0];
    }

    @Override
    public void visit(double time, double capital) {}

    @Override
    public void dividends(double presentValue) {
        paid += presentValue;
    }

    @Override
    public void ruin(double time, double deficit, String cause) {
        loss(time, Double.POSITIVE_INFINITY, 0);
        causes.merge(cause, 1.0, Double::sum);
    }
}
