package org.solvent.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Regime;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.paths.Paths;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Question;

/** Chooses how to simulate each horizon of a cycle model. */
@Component
public final class CyclePaths implements Paths<CycleModel> {
    @Override
    public Class<CycleModel> modelType() {
        return CycleModel.class;
    }

    @Override
    public Walk finite(CycleModel model, Question question, double end) {
        return CycleWalk.of(model, end, Double.POSITIVE_INFINITY, 0);
    }

    /**
     * Business that bounds every regime: the regimes themselves if all arrivals are Poisson, or else each regime's
     * claims at an extreme premium, if all share their waits. Empty if neither holds.
     */
    private static List<RenewalModel> bounds(CycleModel model, DoubleBinaryOperator extreme) {
        List<Regime> regimes = model.regimes();
        if (regimes.stream().allMatch(regime -> regime.business().isPoisson())) {
            return regimes.stream().map(Regime::business).toList();
        }
        double premium = regimes.stream()
                .mapToDouble(regime -> regime.business().premium())
                .reduce(extreme)
                .orElseThrow();
        return regimes.stream().allMatch(regimes.get(0)::sharesWaitsWith)
                ? regimes.stream()
                        .map(Regime::business)
                        .map(business -> RenewalModel.of(business.claims(), business.waits(), premium))
                        .toList()
                : List.of();
    }

    @Override
    public boolean isRuinCertain(CycleModel model) {
        List<RenewalModel> best = bounds(model, Math::max);
        return !best.isEmpty() && best.stream().allMatch(RenewalPaths::isHopeless);
    }

    @Override
    public Optional<Walk> ultimate(CycleModel model, Question question, double cutOff) {
        double end = Plan.discountedAway(question, cutOff);
        double safeGain = bounds(model, Math::min).stream()
                .mapToDouble(business -> RenewalPaths.safeGain(business, cutOff))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        return Double.isFinite(end) || Double.isFinite(safeGain)
                ? Optional.of(CycleWalk.of(model, end, safeGain, cutOff))
                : Optional.empty();
    }
}
