package org.solvent.simulation;

import org.jspecify.annotations.Nullable;
import org.solvent.api.paths.PathRecord;
import org.solvent.api.paths.Walk;

/** What became of one capital on one path. For one thread. */
final class PathOutcome implements PathRecord {
    private final double capital;
    private final @Nullable PathTrace trace;
    private final PathRecord[] self = {this};
    private @Nullable String cause;
    private double time;
    private double deficit;
    private double dividends;

    /** With a trace, it asks to hear of every claim. */
    PathOutcome(double capital, @Nullable PathTrace trace) {
        this.capital = capital;
        this.trace = trace;
    }

    void draw(Walk.Walker walker) {
        cause = null;
        dividends = 0;
        walker.drawPath(self);
    }

    /** Null if the capital survived. */
    @Nullable
    String cause() {
        return cause;
    }

    double time() {
        return time;
    }

    double deficit() {
        return deficit;
    }

    double paidOut() {
        return dividends;
    }

    @Override
    public double threshold() {
        return cause != null ? Double.POSITIVE_INFINITY : trace == null ? capital : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double loss(double now, double loss, double claim) {
        if (claim > 0) {
            visit(now, capital - loss + claim);
        }
        if (loss > capital) {
            ruin(now, loss - capital, CLAIM);
        } else {
            visit(now, capital - loss);
        }
        return threshold();
    }

    @Override
    public double capital() {
        return capital;
    }

    @Override
    public void visit(double now, double level) {
        if (trace != null && cause == null) {
            trace.add(now, level);
        }
    }

    @Override
    public void dividends(double presentValue) {
        dividends += cause == null ? presentValue : 0;
    }

    @Override
    public void ruin(double now, double depth, String why) {
        if (cause == null) {
            visit(now, -depth);
            cause = why;
            time = now;
            deficit = depth;
        }
    }
}
