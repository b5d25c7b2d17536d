package org.solvent.simulation;

import java.util.Optional;
import org.solvent.api.law.Law;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Question;
import org.solvent.numerics.Lundberg;

/** Chooses how to simulate each horizon of a renewal model. */
final class RenewalPlan {
    private RenewalPlan() {}

    static Walk finite(RenewalModel model, double end) {
        return new RenewalWalk(model, end, Double.POSITIVE_INFINITY, 0);
    }

    /** Whether the claims outrun the premium, or match it while something is random. */
    static boolean isRuinCertain(RenewalModel model) {
        boolean steady = isConstant(model.claims()) && isConstant(model.waits());
        return model.loading() < -1e-14 || (model.loading() <= 1e-14 && !steady);
    }

    private static boolean isConstant(Law law) {
        return law.quantile(0) == law.quantile(1);
    }

    /** A walk for the infinite horizon that loses no more than {@code cutOff}, if there is one. */
    static Optional<Walk> ultimate(RenewalModel model, Question question, double cutOff) {
        double[] capitals = question.capitals();
        if (question.discount() == 0 && model.isPoisson()) {
            return Optional.of(new LadderWalk(model, capitals[capitals.length - 1]));
        }
        double end = -Math.log(cutOff / 2) / question.discount();
        boolean neverLoses =
                model.claims().quantile(1) <= model.premium() * model.waits().quantile(0);
        double safeGain = neverLoses ? 0 : -Math.log(cutOff / 2) / adjustmentCoefficient(model);
        return Double.isFinite(end) || Double.isFinite(safeGain)
                ? Optional.of(new RenewalWalk(model, neverLoses ? 0 : end, safeGain, cutOff))
                : Optional.empty();
    }

    private static double adjustmentCoefficient(RenewalModel model) {
        return model.loading() > 0
                ? Lundberg.coefficient(
                        model.claims()::laplace, model.waits()::laplace, model.premium(), model.typicalAmount())
                : 0;
    }
}
