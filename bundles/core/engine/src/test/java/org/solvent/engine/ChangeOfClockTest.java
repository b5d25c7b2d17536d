package org.solvent.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.solvent.engine.Engines.FOREVER;
import static org.solvent.engine.Engines.LAWS;
import static org.solvent.engine.Engines.PHASE_TYPES;
import static org.solvent.engine.Engines.of;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.solvent.api.engine.Comparison;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.law.Law;
import org.solvent.api.model.Model;
import org.solvent.api.model.TrendModel;
import org.solvent.api.solver.AtRuinSolver.Statistic;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;

class ChangeOfClockTest {
    private static final Law UNIT = PHASE_TYPES.exponential(1);
    private static final Options PATHS = Options.NONE.with("paths", 100_000);

    private final SolverEngine engine = Engines.withSolvers();

    private static Model growing(Law claims, double growth) {
        return TrendModel.withLoading(claims, new TrendModel.Intensity(List.of(2.0), growth, FOREVER), 0.25);
    }

    @Test
    void exactSolversOnTheClockAgreeWithTheSimulatorOnTheModelItself() {
        Question question = Question.of(growing(UNIT, 0.3), of(0, 3), of(1, 4)).withOptions(PATHS);
        Comparison comparison = engine.compare(question, Run.DEFAULT);
        assertThat(comparison.results())
                .extracting(result -> result.solver().name())
                .contains("transform", "simulation");
        assertThat(comparison.disagreements()).isEmpty();
        assertThat(comparison.results().get(0).rows())
                .extracting(Estimate::horizon)
                .containsExactly(1.0, 1.0, 4.0, 4.0);
    }

    @Test
    void noAnswerDependsOnTheOtherHorizons() {
        for (Law claims : List.of(UNIT, LAWS.lognormal(0, 1))) {
            Question alone = Question.of(growing(claims, 0.3), of(3), of(1));
            Question both = alone.at(of(3), of(1, 5));
            assertThat(engine.capital(both, 0.005, Run.DEFAULT).rows().get(0))
                    .isEqualTo(engine.capital(alone, 0.005, Run.DEFAULT).rows().get(0));
            assertThat(engine.ruin(both, Run.DEFAULT).rows().get(0))
                    .isEqualTo(engine.ruin(alone, Run.DEFAULT).rows().get(0));
        }
    }

    @Test
    void horizonsAfterTheClaimsHaveStoppedShareOneAnswer() {
        Model fading = TrendModel.withLoading(UNIT, new TrendModel.Intensity(List.of(2.0, -1.0), 0, 2), 0.25);
        List<Estimate> rows = engine.ruin(Question.of(fading, of(1), of(2, 7, FOREVER)), Run.DEFAULT)
                .rows();
        assertThat(rows).extracting(Estimate::horizon).containsExactly(2.0, 7.0, FOREVER);
        assertThat(rows)
                .extracting(Estimate::probability)
                .containsOnly(rows.get(0).probability());
    }

    @Test
    void theTimesQuantilesAreTurnedBackAndItsMeanIsLeftOut() {
        Question question = Question.of(growing(UNIT, 0.5), of(2), of(4));
        Result<Statistic> exact = engine.atRuin(question, of(0.5, 0.9), Run.DEFAULT);
        List<Statistic> simulated = engine.atRuin(
                        question.withOptions(PATHS), of(0.5, 0.9), Run.DEFAULT.withSolver("simulation"))
                .rows();
        assertThat(exact.rows()).hasSize(5);
        assertThat(exact.notes()).anyMatch(note -> note.contains("not its mean"));
        for (Statistic row : exact.rows()) {
            Statistic other = simulated.stream()
                    .filter(own ->
                            own.quantity().equals(row.quantity()) && own.level().equals(row.level()))
                    .findFirst()
                    .orElseThrow();
            assertThat(row.value()).as("%s", row).isCloseTo(other.value(), within(row.error() + other.error()));
        }
    }

    @Test
    void claimsAreCountedOnlyIfTheyKeepComing() {
        Question question = Question.of(growing(UNIT, 0.3), of(2), of(FOREVER));
        assertThat(engine.byClaim(question, 1, Run.DEFAULT).rows().get(0).probability())
                .isCloseTo(Math.exp(-2) / 2.25, within(1e-12));
        assertThatThrownBy(() -> engine.byClaim(question.withModel(growing(UNIT, -0.3)), 1, Run.DEFAULT))
                .isInstanceOf(NoSolverException.class);
    }

    @Test
    void aStandInFollowsTheClock() {
        Question question = Question.of(growing(LAWS.weibull(0.7, 1), 0.3), of(5), of(3));
        Result<Estimate> found = engine.ruin(question.withOptions(Options.NONE.with("approximate", 1e-3)), Run.DEFAULT);
        assertThat(found.solver().name()).isEqualTo("transform");
        assertThat(found.rows().get(0).probability())
                .isCloseTo(
                        engine.ruin(question, Run.DEFAULT).rows().get(0).probability(),
                        within(found.rows().get(0).error()));
    }
}
