package org.solvent.simulation;

import java.util.Optional;
import org.solvent.api.model.BailoutModel;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.DependentModel;
import org.solvent.api.model.Model;
import org.solvent.api.model.PeriodModel;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TreatyModel;
import org.solvent.api.model.TrendModel;
import org.solvent.api.solver.Question;

/** How to simulate one model. There is a plan for each kind that the simulator knows. */
interface Plan {
    /** The walk up to a finite time. */
    Walk finite(double end);

    /** A walk for the infinite horizon that loses no more than {@code cutOff}, if there is one. */
    Optional<Walk> ultimate(Question question, double cutOff);

    /** Whether ultimate ruin is known to be certain. */
    default boolean isRuinCertain() {
        return false;
    }

    static Optional<Plan> of(Question question) {
        Model model = question.model();
        if (model instanceof TreatyModel treaty) {
            return Optional.of(new TreatyPlan(treaty, question.events()));
        }
        if (model instanceof DependentModel pairs) {
            return Optional.of(new DependentPlan(pairs));
        }
        if (model instanceof BailoutModel group) {
            return Optional.of(new BailoutPlan(group, question.events()));
        }
        if (model instanceof TrendModel trend) {
            return Optional.of(new TrendPlan(trend));
        }
        if (model instanceof PeriodModel periods) {
            return Optional.of(new PeriodPlan(periods, question.events()));
        }
        if (model instanceof RenewalModel renewal) {
            return Optional.of(new RenewalPlan(renewal));
        }
        return model instanceof CycleModel cycle ? Optional.of(new CyclePlan(cycle)) : Optional.empty();
    }

    /** The time after which the discount leaves less than half the cut-off; infinite with no discount. */
    static double discountedAway(Question question, double cutOff) {
        return -Math.log(cutOff / 2) / question.discount();
    }
}
