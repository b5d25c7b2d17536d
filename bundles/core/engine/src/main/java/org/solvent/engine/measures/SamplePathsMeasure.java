package org.solvent.engine.measures;

import java.util.Arrays;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.BadInputException;
import org.solvent.api.measure.Measure;
import org.solvent.api.paths.SamplePaths;
import org.solvent.api.paths.Simulator;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/** A few paths of the capital, for a chart. They are always the model's own, and never a rewrite's. */
@Component
public final class SamplePathsMeasure implements Measure<SamplePaths, SamplePaths.Point> {
    @Override
    public Class<SamplePaths> requestType() {
        return SamplePaths.class;
    }

    @Override
    public void validate(SamplePaths request, Question question) {
        if (Arrays.stream(question.horizons()).anyMatch(Double::isInfinite)) {
            throw new BadInputException("an endless path cannot be drawn; give a finite horizon");
        }
    }

    @Override
    public Optional<String> declines(SamplePaths request, Question question, Solver solver) {
        return solver instanceof Simulator simulator
                ? simulator.declinesPaths(question)
                : Optional.of("it draws no paths");
    }

    @Override
    public Answer<SamplePaths.Point> compute(SamplePaths request, Question question, Solver solver, Control control) {
        return ((Simulator) solver).samplePaths(question, request, control);
    }
}
