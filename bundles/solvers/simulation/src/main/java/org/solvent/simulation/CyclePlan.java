package org.solvent.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Regime;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Question;

/** Chooses how to simulate each horizon of a cycle model. */
record CyclePlan(CycleModel model) implements Plan {
    @Override
    public Walk finite(double end) {
        return CycleWalk.of(model, end, Double.POSITIVE_INFINITY, 0);
    }

    /**
     * Business that bounds every regime: the regimes themselves if all arrivals are Poisson, or else each regime's
     * claims at an extreme premium, if all share their waits. Empty if neither holds.
     */
    private List<RenewalPlan> bounds(DoubleBinaryOperator extreme) {
        List<Regime> regimes = model.regimes();
        if (regimes.stream().allMatch(regime -> regime.business().isPoisson())) {
            return regimes.stream()
                    .map(regime -> new RenewalPlan(regime.business()))
                    .toList();
        }
        double premium = regimes.stream()
                .mapToDouble(regime -> regime.business().premium())
                .reduce(extreme)
                .orElseThrow();
        return regimes.stream().allMatch(regimes.get(0)::sharesWaitsWith)
                ? regimes.stream()
                        .map(Regime::business)
                        .map(business -> new RenewalPlan(RenewalModel.of(business.claims(), business.waits(), premium)))
                        .toList()
                : List.of();
    }

    @Override
    public boolean isRuinCertain() {
        List<RenewalPlan> best = bounds(Math::max);
        return !best.isEmpty() && best.stream().allMatch(RenewalPlan::isRuinCertain);
    }

    @Override
    public Optional<Walk> ultimate(Question question, double cutOff) {
        double end = Plan.discountedAway(question, cutOff);
        double safeGain = bounds(Math::min).stream()
                .mapToDouble(plan -> plan.safeGain(cutOff))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        return Double.isFinite(end) || Double.isFinite(safeGain)
                ? Optional.of(CycleWalk.of(model, end, safeGain, cutOff))
                : Optional.empty();
    }
}
