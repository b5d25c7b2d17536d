package org.solvent.fluid;

import java.util.function.DoubleConsumer;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Bounded;

/** Ruin probabilities of any model that has a fluid form, by the best transform method for its durations. */
public final class ExactRuin {
    private ExactRuin() {}

    /** The discounted probabilities from ascending capitals. */
    public static Bounded[] probabilities(
            Model model, double[] capitals, double horizon, double discount, Accuracy accuracy, Control control) {
        return probabilities(model, capitals, horizon, discount, accuracy, control, share -> {});
    }

    /** The same, telling what share of the nodes is done. */
    public static Bounded[] probabilities(
            Model model,
            double[] capitals,
            double horizon,
            double discount,
            Accuracy accuracy,
            Control control,
            DoubleConsumer progress) {
        CycleModel cycle = FluidForms.upTo(model, horizon);
        if (FixedChange.fits(cycle)) {
            return new FixedChange(cycle, control).probabilities(capitals, horizon, discount, accuracy);
        }
        return FluidForms.solve(
                cycle,
                accuracy,
                (form, goal) ->
                        new FluidRuin(form, control, progress).probabilities(capitals, horizon, discount, goal));
    }
}
