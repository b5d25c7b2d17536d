package com.example.devylder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.solvent.api.Named;
import org.solvent.api.law.Law;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/**
 * De Vylder's approximation: the ultimate ruin probability of the model with exponential claims whose surplus has the
 * same first three moments.
 */
@Component
@Named("de-vylder")
@ServiceRanking(10)
public final class DeVylderSolver implements Solver {
    @Override
    public boolean statesError() {
        return false;
    }

    @Override
    public Optional<String> declines(Question question) {
        if (!(question.model() instanceof RenewalModel model) || !model.isPoisson()) {
            return Optional.of("it needs a renewal model with Poisson arrivals");
        }
        if (Double.isFinite(question.horizons()[0]) || question.discount() > 0) {
            return Optional.of("it gives only the infinite horizon, with no discount");
        }
        return Double.isFinite(model.claims().moment(3))
                ? Optional.empty()
                : Optional.of("it needs claims with a finite third moment");
    }

    @Override
    public Answer<Estimate> answer(Question question, Control control) {
        RenewalModel model = (RenewalModel) question.model();
        Law claims = model.claims();
        double rate = 3 * claims.moment(2) / claims.moment(3);
        double loading = model.loading() * 2 * claims.mean() / (rate * claims.moment(2));
        List<Estimate> rows = new ArrayList<>();
        for (double capital : question.capitals()) {
            control.checkpoint();
            double probability = loading <= 0 ? 1 : Math.exp(-rate * capital * loading / (1 + loading)) / (1 + loading);
            rows.add(Estimate.approximate(capital, Double.POSITIVE_INFINITY, probability));
        }
        return Answer.of(rows);
    }
}
