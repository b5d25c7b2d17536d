package org.solvent.simulation;

import org.solvent.api.solver.Question;
import org.solvent.numerics.Vectors;

/** Counts, over many paths, the ruins from each capital by each horizon. For one thread. */
final class Tally {
    private final double[] capitals;
    private final double[] horizons;
    private final double discount;
    /** By horizon, the discounted ruins since the horizon before, as differences from one capital to the next. */
    private final double[][] changes;

    private int ruined;

    Tally(Question question) {
        capitals = question.capitals();
        horizons = question.horizons();
        discount = question.discount();
        changes = new double[horizons.length][capitals.length + 1];
    }

    void startPath() {
        ruined = 0;
    }

    /** The loss that a path's first ruin must exceed. */
    double lowestCapital() {
        return capitals[0];
    }

    /** Whether this path has ruined every capital. */
    boolean isSpent() {
        return ruined == capitals.length;
    }

    /** Records a loss of any size. */
    void reach(double loss, double time) {
        if (!isSpent() && loss > capitals[ruined]) {
            ruin(loss, time);
        }
    }

    /**
     * Records that the claims exceed the premiums by a loss above the last amount returned, at a time within the last
     * horizon. Returns the loss that the next ruin must exceed: infinite once every capital is gone.
     */
    double ruin(double loss, double time) {
        int now = Vectors.countBelow(capitals, loss);
        double[] row = changes[Vectors.countBelow(horizons, time)];
        double worth = discount == 0 ? 1 : Math.exp(-discount * time);
        row[ruined] += worth;
        row[now] -= worth;
        ruined = now;
        return now == capitals.length ? Double.POSITIVE_INFINITY : capitals[now];
    }

    void add(Tally other) {
        for (int h = 0; h < changes.length; h++) {
            for (int c = 0; c < changes[h].length; c++) {
                changes[h][c] += other.changes[h][c];
            }
        }
    }

    /** The discounted number of ruined paths, by horizon and then capital. */
    double[][] ruins() {
        double[][] ruins = new double[horizons.length][capitals.length];
        for (int h = 0; h < horizons.length; h++) {
            double running = 0;
            for (int c = 0; c < capitals.length; c++) {
                running += changes[h][c];
                ruins[h][c] = Math.max(0, running) + (h > 0 ? ruins[h - 1][c] : 0);
            }
        }
        return ruins;
    }
}
