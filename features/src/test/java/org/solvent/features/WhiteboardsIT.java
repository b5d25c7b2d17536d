package org.solvent.features;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.junit.Test;
import org.osgi.framework.ServiceRegistration;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.measure.Measure;
import org.solvent.api.measure.MeasureRequest;
import org.solvent.api.model.Model;
import org.solvent.api.paths.Paths;
import org.solvent.api.paths.Walk;
import org.solvent.api.rewrite.Aspect;
import org.solvent.api.rewrite.Rewrite;
import org.solvent.api.rewrite.Rewritten;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/** An outside bundle's paths, rewrite and measure count from the moment they are registered until they go. */
public class WhiteboardsIT extends OnFelix {
    private static final Question ONE_CLAIM = Question.of(new OneClaim(), new double[] {0.75}, new double[] {1});

    /** One claim, uniform on (0, 1), and no premium. */
    private record OneClaim() implements Model, Paths<OneClaim>, Walk {
        @Override
        public String kind() {
            return "one-claim";
        }

        @Override
        public double typicalAmount() {
            return 0.5;
        }

        @Override
        public Class<OneClaim> modelType() {
            return OneClaim.class;
        }

        @Override
        public Walk finite(OneClaim model, Question question, double end) {
            return this;
        }

        @Override
        public Walker walker(RandomGenerator random, Control control) {
            return records -> records[0].loss(0, random.nextDouble(), 0);
        }

        @Override
        public double claimsPerPath() {
            return 1;
        }
    }

    private record Kind() implements MeasureRequest<String>, Measure<Kind, String> {
        @Override
        public Class<Kind> requestType() {
            return Kind.class;
        }

        @Override
        public Optional<String> declines(Kind request, Question question, Solver solver) {
            return solver.declines(question);
        }

        @Override
        public Answer<String> compute(Kind request, Question question, Solver solver, Control control) {
            return Answer.of(List.of(question.model().kind()));
        }
    }

    @Test
    public void pathsLetTheSimulatorAnswerAndARewriteLetsAnExactSolver() {
        assertThrows(NoSolverException.class, () -> engine.ruin(ONE_CLAIM, Run.DEFAULT));
        ServiceRegistration<?> paths = context.registerService(Paths.class.getName(), new OneClaim(), null);
        Estimate simulated = engine.ruin(ONE_CLAIM, Run.DEFAULT).rows().get(0);
        assertEquals(0.25, simulated.probability(), simulated.error());

        Rewritten classical = Rewritten.of(question().model(), Aspect.RUIN);
        Rewrite rewrite = asked -> Optional.of(classical).filter(form -> asked.model() instanceof OneClaim);
        ServiceRegistration<Rewrite> registration = context.registerService(Rewrite.class, rewrite, null);
        assertEquals("transform", engine.ruin(ONE_CLAIM, Run.DEFAULT).solver().name());

        registration.unregister();
        paths.unregister();
        assertThrows(NoSolverException.class, () -> engine.ruin(ONE_CLAIM, Run.DEFAULT));
    }

    @Test
    public void aMeasureComesAndGoes() {
        ServiceRegistration<?> measure = context.registerService(Measure.class.getName(), new Kind(), null);
        Result<String> result = engine.measure(new Kind(), question(), Run.DEFAULT);
        assertEquals(List.of("renewal"), result.rows());
        assertEquals("transform", result.solver().name());
        measure.unregister();
        assertThrows(NoSolverException.class, () -> engine.measure(new Kind(), question(), Run.DEFAULT));
    }
}
