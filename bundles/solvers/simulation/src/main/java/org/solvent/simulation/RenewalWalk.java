package org.solvent.simulation;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.paths.PathRecord;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Control;

/**
 * Draws a renewal model claim by claim.
 *
 * @param end the time at which a path stops
 * @param safeGain the gain at which a path stops, because ruin has become too unlikely to matter
 */
record RenewalWalk(RenewalModel model, double end, double safeGain, double cutOff) implements Walk {
    /** Checking once in so many claims lets a long path be cancelled. */
    static final int CHECK_MASK = (1 << 16) - 1;

    /** Ruin is capital strictly below zero: with constant laws, rounding must not turn an exact zero into ruin. */
    static final double PREMIUM_GUARD = 1 + 1e-12;

    @Override
    public double claimsPerPath() {
        double gainPerClaim =
                model.premium() * model.waits().mean() - model.claims().mean();
        return 1 + Math.min(end * model.frequency(), gainPerClaim > 0 ? safeGain / gainPerClaim : Double.MAX_VALUE);
    }

    @Override
    public Walker walker(RandomGenerator random, Control control) {
        DoubleSupplier waits = model.waits().sampler(random);
        DoubleSupplier claims = model.claims().sampler(random);
        double premium = model.premium() * PREMIUM_GUARD;
        double lastTime = end * PREMIUM_GUARD;
        double floor = -safeGain;
        return records -> {
            PathRecord record = records[0];
            double threshold = record.threshold();
            double paid = 0;
            int count = 0;
            for (double time = waits.getAsDouble(); time <= lastTime; time += waits.getAsDouble()) {
                double claim = claims.getAsDouble();
                paid += claim;
                double loss = paid / PREMIUM_GUARD - premium * time;
                if (loss > threshold) {
                    threshold = record.loss(Math.min(end, time / PREMIUM_GUARD), loss, claim);
                    if (threshold == Double.POSITIVE_INFINITY) {
                        return;
                    }
                } else if (loss < floor) {
                    return;
                }
                if ((++count & CHECK_MASK) == 0) {
                    control.checkpoint();
                }
            }
            record.loss(end, paid / PREMIUM_GUARD - premium * end, 0);
        };
    }
}
