package org.solvent.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvent.api.engine.Comparison;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.law.PhaseType;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.distributions.PhaseTypeService;

class SolverEngineTest {
    private static final PhaseType UNIT = new PhaseTypeService().exponential(1);
    private static final Model MODEL = RenewalModel.of(UNIT, UNIT, 1.25);
    private static final double[] ONE_YEAR = {1};
    private static final Question QUESTION = Question.of(MODEL, new double[] {5, 0}, ONE_YEAR);

    private final SolverEngine engine = Engines.bare();

    private record Formula(DoubleUnaryOperator probability, double error, String reason) implements Solver {
        @Override
        public Optional<String> declines(Question question) {
            return Optional.of(reason).filter(text -> !text.isEmpty());
        }

        @Override
        public boolean statesError() {
            return Double.isFinite(error);
        }

        @Override
        public Answer<Estimate> answer(Question question, Control control) {
            return Answer.of(Arrays.stream(question.capitals())
                    .mapToObj(capital -> Estimate.of(capital, 1, probability.applyAsDouble(capital), error))
                    .toList());
        }
    }

    private void add(String name, int ranking, DoubleUnaryOperator probability, double error, String reason) {
        Engines.add(engine, name, ranking, new Formula(probability, error, reason));
    }

    @Test
    void takesTheCapableSolverThatRanksHighestAndStatesAnError() {
        add("picky", 9, capital -> 0.1, 0, "not today");
        add("rough", 8, capital -> 0.2, Double.POSITIVE_INFINITY, "");
        add("good", 7, capital -> 0.3, 0, "");
        add("slow", 0, capital -> 0.4, 0, "");
        assertThat(engine.ruin(QUESTION, Run.DEFAULT).solver().name()).isEqualTo("good");
        assertThat(engine.ruin(QUESTION, Run.DEFAULT.withSolver("rough")).notes())
                .anyMatch(note -> note.contains("approximation"));
        assertThatThrownBy(() -> engine.ruin(QUESTION, Run.DEFAULT.withSolver("picky")))
                .isInstanceOf(NoSolverException.class)
                .hasMessageContaining("picky: not today");
    }

    @Test
    void configurationSetsRankingsAndDefaultsAndReportsItsMistakes() {
        add("good", 7, capital -> 0.3, 0, "");
        add("slow", 0, capital -> 0.4, 1e-3, "");
        engine.configure(Map.of("RANKING.Slow", "50", "default.slow.tolerance", "1e-4", "rank.good", "1"));
        Result<Estimate> result = engine.ruin(QUESTION.withOptions(Options.NONE.with("stages", 3)), Run.DEFAULT);
        assertThat(result.solver().ranking()).isEqualTo(50);
        assertThat(result.options().asMap()).isEqualTo(Map.of("tolerance", "1e-4"));
        assertThat(String.join("\n", result.notes()))
                .contains("rank.good", "missed the tolerance", "no use for --stages");
    }

    @Test
    void aMisspeltSolverOrOptionInTheConfigurationGetsANote() {
        add("good", 7, capital -> 0.3, 0, "");
        engine.configure(Map.of("ranking.godo", "50", "default.good.tolerence", "1e-4", "ranking.good", "1"));
        assertThat(engine.ruin(QUESTION, Run.DEFAULT).notes())
                .containsExactly(
                        "the setting ranking.godo of org.solvent.engine is ignored: there is no solver godo; choose from good",
                        "the setting default.good.tolerence of org.solvent.engine is ignored: the solver has no such option; choose from tolerance");
        assertThat(engine.configurationProblems())
                .isEqualTo(engine.ruin(QUESTION, Run.DEFAULT).notes());
    }

    @Test
    void solversThatDeclineAlikeShareALineAfterTheOthers() {
        add("a", 3, capital -> 0, 0, "not this kind");
        add("b", 2, capital -> 0, 0, "not this kind");
        add("c", 1, capital -> 0, 0, "ask for: a finite horizon");
        assertThatThrownBy(() -> engine.ruin(QUESTION, Run.DEFAULT))
                .hasMessageEndingWith("\n  c: ask for: a finite horizon\n  a, b: not this kind");
    }

    @ParameterizedTest
    @CsvSource({"0.2, 1e-12, 0.005", "1e-7, 1e-12, 0.005", "30, 0, 1e-10", "0.2, 5e-4, 0.005", "0.2, 1e-9, 0.79"})
    void capitalLiesWithinItsStatedError(double decay, double error, double target) {
        add(
                "noisy",
                0,
                capital -> Math.max(0, 0.8 * Math.exp(-decay * capital) + error * Math.sin(1e3 * capital)),
                error,
                "");
        RequiredCapital found =
                engine.capital(QUESTION, target, Run.DEFAULT).rows().get(0);
        double exact = Math.log(0.8 / target) / decay;
        assertThat(found.capital()).isCloseTo(exact, within(found.error() + 1e-14 * exact));
        assertThat(found.error()).isLessThan(1e-8 * exact + 10 * error / (target * decay));
    }

    @Test
    void capitalMayBeZeroOrOutOfReach() {
        add("flat", 0, capital -> 0.3, 1e-9, "");
        assertThat(engine.capital(QUESTION, 0.4, Run.DEFAULT).rows().get(0).capital())
                .isZero();
        Result<RequiredCapital> hopeless = engine.capital(QUESTION, 0.2, Run.DEFAULT);
        assertThat(hopeless.rows().get(0).capital()).isInfinite();
        assertThat(hopeless.notes()).anyMatch(note -> note.contains("no capital is enough"));
    }

    @Test
    void comparisonNamesThoseThatDisagreeFailOrDecline() {
        add("a", 4, capital -> 0.30, 0.001, "");
        add("b", 3, capital -> 0.31, 0.001, "");
        add("wide", 2, capital -> 0.305, 0.01, "");
        add("broken", 1, capital -> Double.NaN, 0, "");
        add("picky", 0, capital -> 0, 0, "not today");
        Comparison comparison = engine.compare(QUESTION, Run.DEFAULT);
        assertThat(comparison.results()).hasSize(3);
        assertThat(comparison.disagreements()).singleElement().asString().contains("test.a", "test.b");
        assertThat(comparison.failures()).singleElement().asString().contains("test.broken", "NaN");
        assertThat(comparison.declined()).containsExactly("picky: not today");
    }
}
