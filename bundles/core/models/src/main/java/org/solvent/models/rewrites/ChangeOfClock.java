package org.solvent.models.rewrites;

import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TrendModel;
import org.solvent.api.rewrite.Aspect;
import org.solvent.api.rewrite.Rewrite;
import org.solvent.api.rewrite.Rewritten;
import org.solvent.api.rewrite.TimeChange;
import org.solvent.api.solver.Question;

/** Where the premium follows a changing frequency, the model is classical on the clock of expected claims. */
@Component
public final class ChangeOfClock implements Rewrite {
    private final PhaseTypes phaseTypes;

    @Activate
    public ChangeOfClock(@Reference PhaseTypes phaseTypes) {
        this.phaseTypes = phaseTypes;
    }

    @Override
    public Optional<Rewritten> apply(Question question) {
        if (!(question.model() instanceof TrendModel model) || model.loading().isEmpty() || question.discount() > 0) {
            return Optional.empty();
        }
        RenewalModel classical = RenewalModel.of(
                model.claims(),
                phaseTypes.exponential(1),
                (1 + model.loading().getAsDouble()) * model.claims().mean());
        // If the frequency dies away, the nth claim may never come, and on the clock it always does.
        Rewritten rewritten = model.intensity().cumulated(Double.POSITIVE_INFINITY) == Double.POSITIVE_INFINITY
                ? Rewritten.of(classical, Aspect.RUIN, Aspect.CAPITAL_PATH, Aspect.CLAIM_COUNT)
                : Rewritten.of(classical, Aspect.RUIN, Aspect.CAPITAL_PATH);
        return Optional.of(rewritten.withTimeChange(new ExpectedClaims(model.intensity())));
    }

    private record ExpectedClaims(TrendModel.Intensity intensity) implements TimeChange {
        /** Far below any horizon in any unit of time. */
        private static final double EARLIEST = 1e-30;
        /** Steps are short, because a polynomial may turn down soon after the horizon, and the clock with it. */
        private static final double STEP = 1.05;

        @Override
        public double reading(double time) {
            return Math.max(0, intensity.cumulated(time));
        }

        @Override
        public double time(double reading) {
            double early = 0;
            double late = EARLIEST;
            while (Double.isFinite(late) && reading(late) < reading) {
                early = late;
                late *= STEP;
            }
            for (double middle = (early + late) / 2; middle > early && middle < late; middle = (early + late) / 2) {
                if (reading(middle) < reading) {
                    early = middle;
                } else {
                    late = middle;
                }
            }
            return reading == 0 ? 0 : late;
        }
    }
}
