package org.solvent.aggregate;

import java.util.function.IntFunction;
import org.solvent.numerics.Bounded;

/** What a ramp pays of a total whose law is on lattices. Every figure comes from the total's limited moments. */
record LatticeAmount(LatticeLaw law, Ramp paid) implements YearlyAmount {
    /** Rounding blurs a chance by about this much, so a smaller error is not sought. */
    static final double CHANCE_FLOOR = 1e-10;

    @Override
    public YearlyAmount through(Ramp ramp) {
        return new LatticeAmount(law, paid.then(ramp));
    }

    /** Refines an amount. One that is a vanishing share of the total's own size is not chased. */
    private Bounded amount(double floor, IntFunction<Bounded> figure) {
        Bounded refined = law.refine(floor, figure);
        double value = Math.max(0, refined.value());
        return Double.isInfinite(value)
                ? refined
                : new Bounded(value, refined.error() + LatticeLaw.MOMENT_ERROR * value);
    }

    /** What the blur of a chance can make of a mean. */
    private double meanFloor() {
        return CHANCE_FLOOR * paid.steepest() * paid.lastCorner();
    }

    @Override
    public Bounded mean() {
        return amount(meanFloor(), level -> meanAbove(level, 0));
    }

    /** E[(paid(total) - paid(x))⁺]. */
    private Bounded meanAbove(int level, double x) {
        Bounded sum = Bounded.exact(0);
        for (int k = 0; k < paid.pieces(); k++) {
            if (paid.slope(k) > 0 && paid.end(k) > x) {
                sum = sum.plus(between(level, Math.max(x, paid.start(k)), paid.end(k), 1)
                        .times(paid.slope(k)));
            }
        }
        return sum;
    }

    private Bounded between(int level, double from, double to, int order) {
        return law.limitedMoment(level, to, order)
                .plus(law.limitedMoment(level, from, order).times(-1));
    }

    @Override
    public Bounded deviation() {
        if (paid.lastSlope() > 0 && Double.isInfinite(law.variance(0))) {
            return Bounded.exact(Double.POSITIVE_INFINITY);
        }
        return squareRoot(amount(meanFloor() * paid.steepest() * paid.lastCorner(), this::variance));
    }

    private Bounded variance(int level) {
        if (paid.pieces() == 1) {
            return Bounded.exact(paid.isZero() ? 0 : paid.lastSlope() * paid.lastSlope() * law.variance(level));
        }
        Bounded mean = meanAbove(level, 0);
        // E[(paid - mean)²] grows by 2 (paid - mean) × slope × the survival function, along each piece.
        Bounded sum = Bounded.exact(mean.value() * mean.value());
        for (int k = 0; k < paid.pieces(); k++) {
            double slope = paid.slope(k);
            if (slope > 0) {
                double intercept = paid.at(paid.start(k)) - slope * paid.start(k) - mean.value();
                sum = sum.plus(between(level, paid.start(k), paid.end(k), 2).times(slope * slope))
                        .plus(between(level, paid.start(k), paid.end(k), 1).times(2 * slope * intercept));
            }
        }
        return sum;
    }

    /** The deviation that goes with a variance. */
    static Bounded squareRoot(Bounded variance) {
        double root = Math.sqrt(Math.max(0, variance.value()));
        double lowest = Math.sqrt(Math.max(0, variance.value() - variance.error()));
        double highest = Math.sqrt(Math.max(0, variance.value()) + variance.error());
        return new Bounded(root, Math.max(root - lowest, highest - root));
    }

    @Override
    public Bounded valueAtRisk(double level) {
        return amount(0, refinement -> {
            Bounded total = law.quantile(refinement, 1 - level);
            double value = paid.at(total.value());
            double above = paid.at(total.value() + total.error()) - value;
            return new Bounded(value, Math.max(above, value - paid.at(Math.max(0, total.value() - total.error()))));
        });
    }

    @Override
    public Bounded tailValueAtRisk(double level) {
        double chance = 1 - level;
        if (paid.lastSlope() > 0 && Double.isInfinite(law.moment(0, 1).value())) {
            return Bounded.exact(Double.POSITIVE_INFINITY);
        }
        return amount(meanFloor() / chance, refinement -> {
            Bounded total = law.quantile(refinement, chance);
            double x = total.value();
            // This sum is least at the quantile, so an error there counts only as far as the chance differs across it.
            double low = Math.max(0, x - total.error());
            double slip = total.error() == 0 || paid.at(low) == paid.at(x + total.error())
                    ? 0
                    : total.error() * paid.steepest() * Math.min(1, spreadOfChance(refinement, total) / chance);
            return meanAbove(refinement, x).times(1 / chance).plus(new Bounded(paid.at(x), slip));
        });
    }

    private double spreadOfChance(int level, Bounded quantile) {
        if (Double.isInfinite(quantile.error())) {
            return 1;
        }
        Bounded low = law.survival(level, quantile.value() - quantile.error(), false);
        Bounded high = law.survival(level, quantile.value() + quantile.error(), false);
        return Math.abs(low.value() - high.value()) + low.error() + high.error();
    }

    @Override
    public Bounded exceedance(double amount, boolean inclusive) {
        double total =
                inclusive && amount <= 0 ? -1 : inclusive ? paid.leastAtLeast(amount) : paid.greatestAtMost(amount);
        return law.refine(CHANCE_FLOOR, level -> law.survival(level, total, inclusive))
                .asProbability();
    }
}
