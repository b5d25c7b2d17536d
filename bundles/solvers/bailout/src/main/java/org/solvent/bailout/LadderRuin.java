package org.solvent.bailout;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.solvent.api.solver.Control;
import org.solvent.fluid.Accuracy;
import org.solvent.fluid.Samples;
import org.solvent.fluid.TimeInversion;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Vectors;

/** Ruin for claims that come in any way that has a series, in the user's units. */
final class LadderRuin {
    /** Every term is a pass over the claim phases at each step, so a longer series takes minutes. */
    static final int LONGEST_SERIES = 1 << 16;
    /** A tail of the series below a probability's rounding. */
    private static final double NEGLIGIBLE = 1e-17;
    /** Complex numbers in one batch: 32 MB for each thread. */
    private static final double BATCH_STORAGE = 2e6;

    private final Arrivals arrivals;
    private final Arrivals.Claims claims;
    private final double[] levels;
    private final double discount;
    private final Control control;
    private final Map<Double, Real> byRealPart = new ConcurrentHashMap<>();

    /** The solution at a real node, with a series that is long enough. It dominates every node with that real part. */
    private record Real(FixedPoint solution, Arrivals.Both series, int length, double truncation) {}

    LadderRuin(Arrivals arrivals, double[] capitals, double discount, Control control) {
        this.arrivals = arrivals;
        this.claims = arrivals.claims();
        this.levels = Vectors.scaled(capitals, 1 / claims.moneyUnit());
        this.discount = Math.min(1e100, discount * claims.timeUnit());
        this.control = control;
    }

    double timeUnit() {
        return claims.timeUnit();
    }

    private Real real(double node) {
        for (int length = arrivals.firstLength(node); ; length *= 2) {
            Arrivals.Both series = arrivals.series(Lanes.filled(1, node), length, control);
            FixedPoint solution = new FixedPoint(claims, series, control).solve(FixedPoint.MAX_STEPS);
            double truncation = solution.truncation();
            if (truncation <= NEGLIGIBLE || length >= LONGEST_SERIES) {
                return new Real(solution, series, length, truncation);
            }
        }
    }

    /** Bounds at the infinite horizon, after so many of Newton's steps or at convergence. */
    FixedPoint.Bounds ultimate(int steps) {
        Optional<Bounded> certain = discount == 0 ? arrivals.certainRuin() : Optional.empty();
        if (certain.isPresent()) {
            double value = certain.get().value();
            double[] lower = Arrays.stream(levels)
                    .map(level -> Math.max(0, value - certain.get().error() * (1 + level)))
                    .toArray();
            return new FixedPoint.Bounds(
                    lower, Arrays.stream(levels).map(level -> value).toArray());
        }
        Real real = real(discount);
        FixedPoint solution = steps == FixedPoint.MAX_STEPS
                ? real.solution()
                : new FixedPoint(claims, real.series(), control).solve(steps);
        return solution.bounds(levels, real.truncation());
    }

    /** E[exp(-(q + discount) τ)] at nodes q with one real part, for the chosen capitals. */
    Samples transform(Lanes nodes, int[] chosen) {
        Lanes shifted = nodes.shifted(discount);
        Real real = byRealPart.computeIfAbsent(shifted.re[0], this::real);
        double storage = (double) real.length() * (1 + 2 * real.series().usual().weights().length);
        int widest = (int) Math.max(1, Math.min(Math.min(64, (nodes.width() + 1) / 2), BATCH_STORAGE / storage));
        return Samples.inBatches(
                nodes.width(),
                (nodes.width() + widest - 1) / widest,
                (from, to) -> new FixedPoint(
                                claims, arrivals.series(shifted.slice(from, to), real.length(), control), control)
                        .solve(FixedPoint.MAX_STEPS)
                        .transform(Vectors.select(levels, chosen), real.truncation()));
    }

    /** The probabilities at a finite horizon, where they are smooth in it. */
    Bounded[] within(double horizon, Accuracy accuracy) {
        double time = Math.max(1e-30, Math.min(1e100, horizon / claims.timeUnit()));
        return new TimeInversion(this::transform, time, arrivals.periodicities(), accuracy).invert(levels.length);
    }
}
