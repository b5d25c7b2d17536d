package org.solvent.dynamics.scale;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.solvent.api.solver.Control;
import org.solvent.dynamics.RippleError;
import org.solvent.dynamics.Surplus;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.FourierInversion;
import org.solvent.numerics.Lanes;

/**
 * Ruin within one horizon, by inversion in the capital and then in time. With h(u) = E[exp(-qτ)], a barrier b makes that
 * h(u) - h'(b) W(u) / W'(b). For one thread.
 */
final class ScaleRuin {
    /** Aliasing of 3e-10, for a gain of 1,500 on rounding at a third of the period. */
    private static final double DAMPING = 22;

    private static final double SHARE = 1.0 / 3;

    /** With the longest series in the capital, a value then takes a quarter of a second. */
    private static final int MOST_TERMS = 3_000;

    /** The longer of two series is far the better, unless both are down to rounding. */
    private static final double SAFETY = 3;

    /** The aliasing in the capital, and the rounding that both series share. */
    private static final double SHARED_ERROR = 3e-11;

    private final Exponent exponent;
    private final Surplus surplus;
    private final double horizon;
    private final double discount;
    private final double tolerance;
    private final Control control;
    private final @Nullable RippleError ripples;
    private final Map<Integer, Rates> ratesByCount = new HashMap<>();
    private final Map<SeriesPair, ScaleFunctions> slopesAtBarrier = new HashMap<>();

    private record SeriesPair(int termsInTime, int levelInCapital) {}

    ScaleRuin(Exponent exponent, double horizon, double discount, double tolerance, Control control) {
        this.exponent = exponent;
        this.surplus = exponent.surplus;
        this.horizon = horizon;
        this.discount = discount;
        this.tolerance = tolerance;
        this.control = control;
        ripples = Double.isFinite(horizon)
                ? new RippleError(surplus, exponent.source(), exponent.highestRipple(), horizon, tolerance)
                : null;
    }

    /** Capital above a barrier is paid out at once. */
    Bounded at(double capital) {
        double held = Math.min(capital, surplus.barrier());
        int terms = Double.isFinite(horizon) ? FourierInversion.termsFor(DAMPING, SHARE) : 1;
        double floor = SHARED_ERROR + (Double.isFinite(horizon) ? Math.exp(-DAMPING) : 0);
        Bounded best = new Bounded(0, Double.POSITIVE_INFINITY);
        Sum before = sum(held, terms, 0);
        for (int level = 1; level < CapitalSeries.LEVELS && terms <= MOST_TERMS; ) {
            Sum now = sum(held, terms, level);
            RippleError.Missed missed = ripples == null
                    ? RippleError.Missed.NOTHING
                    : ripples.at(now.rate, 2 * Math.PI * terms * SHARE / horizon, CapitalSeries.reach(held, level));
            double inCapital = SAFETY * Math.abs(now.value - before.value) + missed.inCapital();
            double inTime = now.truncation + missed.inTime();
            double error = inCapital + inTime + floor;
            best = error < best.error() ? new Bounded(now.value, error) : best;
            if (error <= Math.max(tolerance, 2 * floor)) {
                break;
            }
            if (inTime > inCapital) {
                terms = terms * 3 / 2;
                before = sum(held, terms, level - 1);
            } else {
                before = now;
                level++;
            }
        }
        return best;
    }

    /** The probability, the error of stopping the series in time, and how fast the probability grows. */
    private record Sum(double value, double truncation, double rate) {}

    private Sum sum(double capital, int terms, int level) {
        control.checkpoint();
        double period = horizon / SHARE;
        Rates rates = ratesByCount.computeIfAbsent(
                terms, count -> Rates.of(exponent, discount + DAMPING / period, 2 * Math.PI / period, count));
        Lanes transform = transform(rates, capital, level);
        if (Double.isInfinite(horizon)) {
            return new Sum(transform.re[0], 0, 0);
        }
        FourierInversion inversion = new FourierInversion(period, DAMPING, terms);
        Lanes weights = inversion.weights(horizon);
        double rate = inversion.invert(weights, transform).value() / period;
        Lanes nodes = new Lanes(terms);
        nodes.setScaled(period, rates.rates().shifted(-discount));
        nodes.invert();
        transform.setProduct(transform, nodes);
        Bounded found = inversion.invert(weights, transform);
        return new Sum(found.value(), found.error(), rate);
    }

    private Lanes transform(Rates rates, double capital, int level) {
        ScaleFunctions here = ScaleFunctions.values(exponent, rates, capital, level);
        if (surplus.hasBarrier()) {
            ScaleFunctions slopes = slopesAtBarrier.computeIfAbsent(
                    new SeriesPair(rates.count(), level),
                    pair -> ScaleFunctions.slopes(exponent, rates, surplus.barrier(), level));
            for (int k = 0; k < rates.count(); k++) {
                Complex root = Rates.get(rates.roots(), k);
                Complex residue = Rates.get(rates.residues(), k);
                // W(u) and W'(b), both over exp(Φb).
                Complex fall = root.multiply(-surplus.barrier()).exp();
                Complex scale = residue.multiply(
                                root.multiply(capital - surplus.barrier()).exp())
                        .subtract(fall.multiply(Rates.get(here.remainder(), k)));
                Complex slope = residue.multiply(root).subtract(fall.multiply(Rates.get(slopes.remainder(), k)));
                Complex added = Rates.get(slopes.ruin(), k).multiply(scale).divide(slope);
                Rates.put(here.ruin(), k, Rates.get(here.ruin(), k).subtract(added));
            }
        }
        return here.ruin();
    }
}
