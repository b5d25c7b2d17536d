package org.solvent.fluid.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.solvent.api.Named;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.fluid.Accuracy;
import org.solvent.fluid.FluidForms;
import org.solvent.fluid.FluidRuin;
import org.solvent.numerics.Bounded;

/** Solves the Riccati equation for the transform of the time of ruin, and inverts it at each horizon. */
@Component
@Named("transform")
@ServiceRanking(100)
public final class TransformSolver implements Solver {
    @Override
    public Optional<String> declines(Question question) {
        return FluidForms.obstacle(question.model());
    }

    @Override
    public Answer<Estimate> answer(Question question, Control control) {
        FluidRuin ruin = new FluidRuin(FluidForms.of(question.model()), control);
        Accuracy accuracy = Accuracy.of(question.options());
        double[] horizons = question.horizons();
        AtomicInteger done = new AtomicInteger();
        List<Bounded[]> probabilities = Arrays.stream(horizons)
                .parallel()
                .mapToObj(horizon -> {
                    Bounded[] found = ruin.probabilities(question.capitals(), horizon, question.discount(), accuracy);
                    control.progress((double) done.incrementAndGet() / horizons.length);
                    return found;
                })
                .toList();
        return accuracy.answer(question, probabilities);
    }
}
