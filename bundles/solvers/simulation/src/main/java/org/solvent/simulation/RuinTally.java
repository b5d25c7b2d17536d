package org.solvent.simulation;

import org.solvent.api.paths.PathRecord;
import org.solvent.api.solver.Question;
import org.solvent.numerics.Vectors;

/** Counts, over many paths, the ruins from each capital by each horizon. For one thread. */
final class RuinTally implements PathRecord {
    private final double[] capitals;
    private final double[] horizons;
    private final double discount;
    /** By horizon, the discounted ruins since the horizon before, as differences from one capital to the next. */
    private final double[][] changes;

    /** How many capitals this path has ruined. */
    private int ruined;

    private double threshold;

    RuinTally(Question question) {
        capitals = question.capitals();
        horizons = question.horizons();
        discount = question.discount();
        changes = new double[horizons.length][capitals.length + 1];
    }

    void startPath() {
        ruined = 0;
        threshold = capitals[0];
    }

    @Override
    public double threshold() {
        return threshold;
    }

    @Override
    public double loss(double time, double loss, double claim) {
        if (loss > threshold) {
            ruinUpTo(Vectors.countBelow(capitals, loss), time);
        }
        return threshold;
    }

    @Override
    public void ruin(double time, double deficit, String cause) {
        if (ruined == 0) {
            ruinUpTo(1, time);
        }
    }

    private void ruinUpTo(int count, double time) {
        double[] row = changes[Vectors.countBelow(horizons, time)];
        double worth = discount == 0 ? 1 : Math.exp(-discount * time);
        row[ruined] += worth;
        row[count] -= worth;
        ruined = count;
        threshold = count == capitals.length ? Double.POSITIVE_INFINITY : capitals[count];
    }

    @Override
    public double capital() {
        return capitals[0];
    }

    @Override
    public void visit(double time, double capital) {}

    @Override
    public void dividends(double presentValue) {}

    void add(RuinTally other) {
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
