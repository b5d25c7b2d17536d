package com.example.devylder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.solvent.api.Named;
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
        if (Double.isFinite(question.horizons()[0]) || question.discount() > 0) {
            return Optional.of("it gives only the infinite horizon, with no discount");
        }
        return StandIn.obstacle(question.model());
    }

    @Override
    public Answer<Estimate> answer(Question question, Control control) {
        StandIn standIn = StandIn.of((RenewalModel) question.model());
        List<Estimate> rows = new ArrayList<>();
        for (double capital : question.capitals()) {
            control.checkpoint();
            rows.add(Estimate.approximate(capital, Double.POSITIVE_INFINITY, standIn.ultimateRuin(capital)));
        }
        return Answer.of(rows);
    }
}
