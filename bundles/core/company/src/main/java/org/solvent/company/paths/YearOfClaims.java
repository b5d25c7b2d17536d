package org.solvent.company.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.solvent.company.programme.Ledger;
import org.solvent.numerics.Vectors;

/** Draws what the claims cost the company, net of its programme, one year at a time. For one thread. */
final class YearOfClaims {
    /** A step ends so many deviations short of a stop loss's edge. Crossing it all the same does little harm. */
    private static final double EDGE_MARGIN = 3;

    private final Dice dice;
    private final Ledger ledger;
    private final ClaimSplit.Part[] parts;
    private final DoubleSupplier sharedFactor;
    private final DoubleSupplier[] factors;
    /** For each part in turn, its large claims and its jumps. */
    private final DoubleSupplier[] sources;
    /** The year's rates of the sources, summed up to each. */
    private final double[] rates;

    private final int[] poolLines;
    private final double[] drifts;
    private final double[] deviations;
    private double grossDrift;
    private double grossVariance;

    YearOfClaims(ClaimSplit split, double sharedCv, Ledger ledger, Dice dice) {
        this.dice = dice;
        this.ledger = ledger;
        parts = split.parts().toArray(ClaimSplit.Part[]::new);
        sharedFactor = dice.factors(sharedCv);
        factors = Arrays.stream(parts)
                .map(part -> dice.factors(part.stream().frequencyCv()))
                .toArray(DoubleSupplier[]::new);
        List<DoubleSupplier> all = new ArrayList<>();
        for (ClaimSplit.Part part : parts) {
            int line = part.stream().line();
            all.add(part.cut().large().outgo(dice, ledger));
            all.add(() -> ledger.smallClaims(line, part.jumpSize()));
        }
        sources = all.toArray(DoubleSupplier[]::new);
        rates = new double[sources.length];
        poolLines = split.poolLines();
        drifts = new double[poolLines.length];
        deviations = new double[poolLines.length];
    }

    /** Draws the year's frequencies, and starts the annual terms afresh. */
    void begin() {
        ledger.newYear();
        Arrays.fill(drifts, 0);
        Arrays.fill(deviations, 0);
        double shared = sharedFactor.getAsDouble();
        double rate = 0;
        for (int k = 0; k < parts.length; k++) {
            ClaimSplit.Part part = parts[k];
            double factor = shared * factors[k].getAsDouble();
            rate += factor * part.cut().largeRate();
            rates[2 * k] = rate;
            rate += factor * part.jumpRate();
            rates[2 * k + 1] = rate;
            if (part.pool() >= 0) {
                drifts[part.pool()] += factor * part.drift();
                deviations[part.pool()] += factor * part.variance();
            }
        }
        grossDrift = Vectors.sum(drifts);
        grossVariance = Vectors.sum(deviations);
        Arrays.setAll(deviations, pool -> Math.sqrt(deviations[pool]));
    }

    /** The time to the next large claim or jump; infinite if none can come. */
    double nextWait() {
        double rate = rates[rates.length - 1];
        return rate > 0 ? dice.exponential() / rate : Double.POSITIVE_INFINITY;
    }

    /** The outgo of that claim or jump. */
    double nextOutgo() {
        double total = rates[rates.length - 1];
        int source = rates[0] == total ? 0 : Vectors.countBelow(rates, total * (1 - dice.uniform()));
        return sources[source].getAsDouble();
    }

    /** The outgo of the small claims over a step. */
    double smallOutgo(double step) {
        double outgo = 0;
        for (int pool = 0; pool < poolLines.length; pool++) {
            outgo += ledger.smallClaims(
                    poolLines[pool], drifts[pool] * step + deviations[pool] * Math.sqrt(step) * dice.normal());
        }
        return outgo;
    }

    /** The small claims' net cost a year, as the programme stands. */
    double smallDrift() {
        double drift = 0;
        for (int pool = 0; pool < poolLines.length; pool++) {
            drift += drifts[pool] * ledger.keptShare(poolLines[pool]);
        }
        return drift;
    }

    /** The small claims' net variance a year, as the programme stands. */
    double smallVariance() {
        double variance = 0;
        for (int pool = 0; pool < poolLines.length; pool++) {
            double deviation = deviations[pool] * ledger.keptShare(poolLines[pool]);
            variance += deviation * deviation;
        }
        return variance;
    }

    /** The longest step over which those two hold. Near a stop loss's edge it is about the time between two claims. */
    double longestStep() {
        double distance = grossDrift > 0 ? ledger.distanceToStopLossEdge() : Double.POSITIVE_INFINITY;
        if (Double.isInfinite(distance)) {
            return distance;
        }
        double oneClaim = (grossVariance / grossDrift + Double.MIN_NORMAL) / grossDrift;
        return Math.max(oneClaim, StepLimits.within(distance, grossDrift, EDGE_MARGIN * Math.sqrt(grossVariance)));
    }
}
