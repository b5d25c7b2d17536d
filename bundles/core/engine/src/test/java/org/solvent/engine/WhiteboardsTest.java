package org.solvent.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.solvent.engine.Engines.PHASE_TYPES;
import static org.solvent.engine.Engines.of;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.Comparison;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.Run;
import org.solvent.api.engine.SolverFailedException;
import org.solvent.api.measure.ImpossibleAnswerException;
import org.solvent.api.measure.Measure;
import org.solvent.api.measure.MeasureRequest;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.paths.Paths;
import org.solvent.api.paths.Walk;
import org.solvent.api.rewrite.Aspect;
import org.solvent.api.rewrite.Rewritten;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.fluid.solver.TransformSolver;
import org.solvent.simulation.RenewalPaths;
import org.solvent.simulation.SimulationSolver;

/** A model kind, its paths, a rewrite and a measure, none of which the engine knows. */
class WhiteboardsTest {
    private static final Question QUESTION =
            Question.of(new Wrapped(), of(2), of(3)).withOptions(Options.NONE.with("paths", 50_000));
    private static final RenewalModel INNER =
            RenewalModel.of(PHASE_TYPES.exponential(1), PHASE_TYPES.exponential(1), 1.25);

    private final SolverEngine engine = Engines.bare();

    private record Wrapped() implements Model {
        @Override
        public String kind() {
            return "wrapped";
        }

        @Override
        public double typicalAmount() {
            return 1;
        }
    }

    private record WrappedPaths() implements Paths<Wrapped> {
        @Override
        public Class<Wrapped> modelType() {
            return Wrapped.class;
        }

        @Override
        public List<String> notes(Wrapped model, Question question) {
            return List.of("drawn as given");
        }

        @Override
        public Walk finite(Wrapped model, Question question, double end) {
            return new RenewalPaths().finite(INNER, question, end);
        }
    }

    private record Survival(double times) implements MeasureRequest<Double> {}

    private record SurvivalMeasure() implements Measure<Survival, Double> {
        @Override
        public Class<Survival> requestType() {
            return Survival.class;
        }

        @Override
        public Optional<String> declines(Survival request, Question question, Solver solver) {
            return solver.declines(question);
        }

        @Override
        public Answer<Double> compute(Survival request, Question question, Solver solver, Control control) {
            double value = request.times()
                    * (1 - solver.answer(question, control).rows().get(0).probability());
            if (value < 0) {
                throw new ImpossibleAnswerException("a negative survival");
            }
            return Answer.of(List.of(value));
        }

        @Override
        public boolean accepts(Survival request, Rewritten rewritten) {
            return rewritten.isExact() && rewritten.keeps(Aspect.RUIN);
        }
    }

    WhiteboardsTest() {
        Engines.add(engine, "transform", 100, new TransformSolver());
        Engines.add(engine, "simulation", 0, new SimulationSolver(new WrappedPaths()));
    }

    private void unwrapKeeping(Aspect aspect) {
        engine.rewrites =
                List.of(question -> Optional.of(Rewritten.of(INNER, aspect).withNote("unwrapped"))
                        .filter(form -> question.model() instanceof Wrapped));
    }

    @Test
    void anExactSolverOnARewriteBeatsTheSimulatorWhichChecksItOnTheOriginal() {
        assertThat(engine.ruin(QUESTION, Run.DEFAULT).solver().name()).isEqualTo("simulation");
        unwrapKeeping(Aspect.RUIN);
        assertThat(engine.capital(QUESTION, 0.01, Run.DEFAULT).solver().name()).isEqualTo("transform");
        Comparison comparison = engine.compare(QUESTION, Run.DEFAULT);
        assertThat(comparison.results().get(0).notes()).containsExactly("unwrapped");
        assertThat(comparison.results().get(1).notes()).containsExactly("drawn as given");
        assertThat(comparison.disagreements()).isEmpty();
    }

    @Test
    void aRewriteServesOnlyTheMeasuresWhoseNeedsItKeeps() {
        unwrapKeeping(Aspect.RUIN);
        assertThat(engine.atRuin(QUESTION, of(0.5), Run.DEFAULT).solver().name())
                .isEqualTo("simulation");
        unwrapKeeping(Aspect.CAPITAL_PATH);
        assertThat(engine.atRuin(QUESTION, of(0.5), Run.DEFAULT).solver().name())
                .isEqualTo("transform");
    }

    @Test
    void anOutsideMeasureGetsTheRankingTheRewritesAndTheGuard() {
        assertThatThrownBy(() -> engine.measure(new Survival(1), QUESTION, Run.DEFAULT))
                .isInstanceOf(NoSolverException.class)
                .hasMessageContaining("no measure is registered for Survival");
        double ruin = engine.ruin(QUESTION.withModel(INNER), Run.DEFAULT)
                .rows()
                .get(0)
                .probability();
        engine.measures = List.of(new SurvivalMeasure());
        unwrapKeeping(Aspect.RUIN);
        assertThat(engine.measure(new Survival(1), QUESTION, Run.DEFAULT).rows().get(0))
                .isCloseTo(1 - ruin, within(1e-15));
        assertThatThrownBy(() -> engine.measure(new Survival(-1), QUESTION, Run.DEFAULT))
                .isInstanceOf(SolverFailedException.class)
                .hasMessageContainingAll("test.transform", "impossible answer: a negative survival");
    }

    @Test
    void aRewriteThatIsAskedForAndDoesNotApplyIsRefused() {
        assertThatThrownBy(() -> engine.ruin(QUESTION.withOptions(Options.NONE.with("approximate", 1e-3)), Run.DEFAULT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--approximate does not apply to this wrapped model");
    }

    @Test
    void aRewriteThatThrowsIsNamed() {
        engine.rewrites = List.of(question -> {
            throw new IllegalStateException("no licence");
        });
        assertThatThrownBy(() -> engine.ruin(QUESTION, Run.DEFAULT))
                .isInstanceOf(SolverFailedException.class)
                .hasMessageContainingAll("WhiteboardsTest", "no licence");
    }
}
