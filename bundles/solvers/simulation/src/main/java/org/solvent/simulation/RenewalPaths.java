package org.solvent.simulation;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.law.Law;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.paths.Paths;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Question;
import org.solvent.numerics.Loading;
import org.solvent.numerics.Lundberg;

/** Chooses how to simulate each horizon of a renewal model. */
@Component
public final class RenewalPaths implements Paths<RenewalModel> {
    @Override
    public Class<RenewalModel> modelType() {
        return RenewalModel.class;
    }

    @Override
    public Walk finite(RenewalModel model, Question question, double end) {
        return new RenewalWalk(model, end, Double.POSITIVE_INFINITY, 0);
    }

    @Override
    public boolean isRuinCertain(RenewalModel model) {
        return isHopeless(model);
    }

    /** The claims outrun the premium, or match it while something is random. */
    static boolean isHopeless(RenewalModel model) {
        boolean steady = isConstant(model.claims()) && isConstant(model.waits());
        return Loading.isNegative(model.loading()) || (!Loading.isPositive(model.loading()) && !steady);
    }

    private static boolean isConstant(Law law) {
        return law.quantile(0) == law.quantile(1);
    }

    @Override
    public Optional<Walk> ultimate(RenewalModel model, Question question, double cutOff) {
        double[] capitals = question.capitals();
        if (question.discount() == 0 && model.isPoisson()) {
            return Optional.of(new LadderWalk(model, capitals[capitals.length - 1]));
        }
        if (model.claims().quantile(1)
                <= model.premium() * RenewalWalk.PREMIUM_GUARD * model.waits().quantile(0)) {
            return Optional.of(finite(model, question, 0));
        }
        double end = Plan.discountedAway(question, cutOff);
        double safeGain = safeGain(model, cutOff);
        return Double.isFinite(end) || Double.isFinite(safeGain)
                ? Optional.of(new RenewalWalk(model, end, safeGain, cutOff))
                : Optional.empty();
    }

    /** The capital at which Lundberg's bound is half the cut-off; infinite if there is no such bound. */
    static double safeGain(RenewalModel model, double cutOff) {
        return Loading.isPositive(model.loading())
                ? -Math.log(cutOff / 2)
                        / Lundberg.coefficient(
                                model.claims()::laplace, model.waits()::laplace, model.premium(), model.typicalAmount())
                : Double.POSITIVE_INFINITY;
    }
}
