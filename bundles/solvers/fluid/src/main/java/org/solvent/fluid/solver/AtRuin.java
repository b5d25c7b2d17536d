package org.solvent.fluid.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.solvent.api.law.PhaseType;
import org.solvent.api.solver.Control;
import org.solvent.fluid.Accuracy;
import org.solvent.fluid.Balance;
import org.solvent.fluid.FluidForm;
import org.solvent.fluid.FluidRuin;
import org.solvent.fluid.PowerSeries;
import org.solvent.fluid.SweepPlan;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Roots;

/** The deficit at ruin and the time to ruin from one capital, given ruin within one horizon. */
final class AtRuin {
    /** Below this, a ratio of two probabilities has too few digits to be worth giving. */
    static final double RAREST = 1e-12;

    /** The digits aimed for in the probability of ruin, by which every figure is divided. */
    private static final double RELATIVE = 1e-9;

    private final FluidRuin ruin;
    private final FluidForm form;
    private final Control control;
    private final double[] capital;
    private final double horizon;
    private final Accuracy accuracy;
    private final Bounded probability;
    private final List<PhaseType> residuals;

    AtRuin(FluidForm form, double capital, double horizon, Control control) {
        this.form = form;
        this.ruin = new FluidRuin(form, control);
        this.control = control;
        this.capital = new double[] {capital};
        this.horizon = horizon;
        double rough =
                ruin.probabilities(this.capital, horizon, 0, new Accuracy(Accuracy.DEFAULT_TOLERANCE))[0].value();
        accuracy = new Accuracy(Math.max(5e-17, RELATIVE * rough));
        probability = ruin.probabilities(this.capital, horizon, 0, accuracy)[0];
        residuals = form.residuals().stream()
                .map(residual -> residual.law().startingIn(residual.phase()))
                .toList();
    }

    /** The deficit's mean and quantiles, then the time's. */
    Bounded[] statistics(double[] levels) {
        Bounded meanDeficit = meanDeficit();
        Bounded meanTime = Double.isFinite(horizon) ? meanTimeWithin() : meanTime();
        double typicalTime =
                Double.isFinite(meanTime.value()) && meanTime.value() > 0 ? meanTime.value() : form.timeUnit();
        List<Bounded> all = new ArrayList<>(List.of(meanDeficit));
        for (double level : levels) {
            all.add(solve(
                    amount -> expectation(law -> law.survival(amount)).times(-1), level - 1, meanDeficit.value()));
        }
        all.add(meanTime);
        for (double level : levels) {
            all.add(solve(
                    time -> given(ruin.probabilities(capital, Math.min(time, horizon), 0, accuracy)[0]),
                    level,
                    typicalTime));
        }
        return all.toArray(Bounded[]::new);
    }

    private Bounded given(Bounded joint) {
        double ratio = joint.value() / probability.value();
        return new Bounded(
                ratio,
                (joint.error() + Math.abs(ratio) * probability.error()) / (probability.value() - probability.error()));
    }

    /** The mean, given ruin, of a quantity in [0, 1] of what is left of the ruinous claim. */
    private Bounded expectation(ToDoubleFunction<PhaseType> quantity) {
        double[] terminal = residuals.stream().mapToDouble(quantity).toArray();
        return given(ruin.expectations(capital, horizon, 0, terminal, accuracy)[0]);
    }

    private Bounded meanDeficit() {
        double largest = residuals.stream().mapToDouble(PhaseType::mean).max().orElseThrow();
        return expectation(law -> law.mean() / largest).times(largest);
    }

    // E[τ; τ ≤ T] = T ψ(T) - the integral of ψ up to T.
    private Bounded meanTimeWithin() {
        return Bounded.exact(1)
                .plus(given(ruin.averageOverHorizons(capital, horizon, accuracy)[0])
                        .times(-1))
                .times(horizon);
    }

    private Bounded meanTime() {
        double thinnest = Balance.of(form).stream()
                .mapToDouble(balance -> Math.max(0, Math.abs(balance.loading()) - balance.loadingError()))
                .min()
                .orElseThrow();
        if (thinnest == 0) {
            return Bounded.exact(Double.POSITIVE_INFINITY);
        }
        double[] level = form.levels(capital);
        PowerSeries series = PowerSeries.inKilling(new SweepPlan(form), 0, 1, 2, control);
        double moment = series.derivative(level)[0] * form.timeUnit();
        return given(new Bounded(moment, moment * series.relativeError(level[0], 1) * (4 + 4 / thinnest)));
    }

    /** Where a rising function reaches a goal. The error is the function's, over its slope. */
    private static Bounded solve(DoubleFunction<Bounded> function, double goal, double guess) {
        double root = Roots.ofRising(x -> function.apply(x).value() - goal, guess, RELATIVE);
        Bounded there = function.apply(root);
        double doubt = there.error() + Math.abs(there.value() - goal);
        double step = 1e-3 * root;
        double slope = (there.value() - function.apply(root - step).value() - 2 * there.error()) / step;
        return new Bounded(root, slope > 0 ? 2 * doubt / slope : root);
    }
}
