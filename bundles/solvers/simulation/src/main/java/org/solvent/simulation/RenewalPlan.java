package org.solvent.simulation;

import java.util.Optional;
import org.solvent.api.law.Law;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Question;
import org.solvent.numerics.Lundberg;

/** Chooses how to simulate each horizon of a renewal model. */
record RenewalPlan(RenewalModel model) implements Plan {
    @Override
    public Walk finite(double end) {
        return new RenewalWalk(model, end, Double.POSITIVE_INFINITY, 0);
    }

    /** The claims outrun the premium, or match it while something is random. */
    @Override
    public boolean isRuinCertain() {
        boolean steady = isConstant(model.claims()) && isConstant(model.waits());
        return model.loading() < -1e-14 || (model.loading() <= 1e-14 && !steady);
    }

    private static boolean isConstant(Law law) {
        return law.quantile(0) == law.quantile(1);
    }

    @Override
    public Optional<Walk> ultimate(Question question, double cutOff) {
        double[] capitals = question.capitals();
        if (question.discount() == 0 && model.isPoisson()) {
            return Optional.of(new LadderWalk(model, capitals[capitals.length - 1]));
        }
        if (model.claims().quantile(1)
                <= model.premium() * RenewalWalk.PREMIUM_GUARD * model.waits().quantile(0)) {
            return Optional.of(finite(0));
        }
        double end = Plan.discountedAway(question, cutOff);
        double safeGain = safeGain(cutOff);
        return Double.isFinite(end) || Double.isFinite(safeGain)
                ? Optional.of(new RenewalWalk(model, end, safeGain, cutOff))
                : Optional.empty();
    }

    /** The capital at which Lundberg's bound is half the cut-off; infinite if there is no such bound. */
    double safeGain(double cutOff) {
        return model.loading() > 0
                ? -Math.log(cutOff / 2)
                        / Lundberg.coefficient(
                                model.claims()::laplace, model.waits()::laplace, model.premium(), model.typicalAmount())
                : Double.POSITIVE_INFINITY;
    }
}
