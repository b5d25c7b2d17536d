package org.solvent.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.solvent.engine.Engines.PHASE_TYPES;
import static org.solvent.engine.Engines.of;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.engine.Run;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.CurveSolver;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/** Each case is put both to a solver that answers grids and to one that offers a curve. */
class CapitalSearchTest {
    private static final Question QUESTION =
            Question.of(RenewalModel.of(PHASE_TYPES.exponential(1), PHASE_TYPES.exponential(1), 1.25), of(0), of(1));

    private final AtomicInteger setUps = new AtomicInteger();
    private final AtomicInteger points = new AtomicInteger();
    private OptionalDouble guess = OptionalDouble.empty();

    private class Formula implements Solver {
        private final DoubleUnaryOperator probability;
        private final double error;

        Formula(DoubleUnaryOperator probability, double error) {
            this.probability = probability;
            this.error = error;
        }

        Estimate estimate(double capital) {
            points.incrementAndGet();
            double noisy = probability.applyAsDouble(capital) + 0.9 * error * Math.sin(1e3 * Math.log1p(capital));
            return Estimate.of(capital, 1, Math.min(1, Math.max(0, noisy)), error);
        }

        @Override
        public Optional<String> declines(Question question) {
            return Optional.empty();
        }

        @Override
        public Answer<Estimate> answer(Question question, Control control) {
            setUps.incrementAndGet();
            return Answer.of(
                    Arrays.stream(question.capitals()).mapToObj(this::estimate).toList());
        }
    }

    private final class CurveFormula extends Formula implements CurveSolver {
        CurveFormula(DoubleUnaryOperator probability, double error) {
            super(probability, error);
        }

        @Override
        public Curve curve(Question question, Control control) {
            setUps.incrementAndGet();
            return new Curve() {
                @Override
                public Answer<Estimate> at(double capital) {
                    return Answer.of(List.of(estimate(capital)));
                }

                @Override
                public OptionalDouble guess(double target) {
                    return guess;
                }
            };
        }
    }

    private RequiredCapital find(boolean byCurve, DoubleUnaryOperator probability, double error, double target) {
        SolverEngine engine = Engines.bare();
        Engines.add(engine, "own", 0, byCurve ? new CurveFormula(probability, error) : new Formula(probability, error));
        return engine.capital(QUESTION, target, Run.DEFAULT).rows().get(0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void lightAndPowerTailsOfAnyScaleLieWithinATightError(boolean byCurve) {
        SplittableRandom random = new SplittableRandom(15);
        for (int k = 0; k < 400; k++) {
            double scale = Math.pow(10, random.nextDouble(-3, 7));
            double target = Math.pow(10, random.nextDouble(-5, -0.5));
            double error = target * Math.pow(10, random.nextDouble(-12, -3));
            double power = Math.pow(10, random.nextDouble(-1.2, 0.4));
            boolean light = k % 2 == 0;
            double exact = light
                    ? scale * Math.pow(Math.log(0.9 / target), 1 / (0.5 + power))
                    : scale * (Math.pow(0.9 / target, 1 / power) - 1);
            RequiredCapital found = find(
                    byCurve,
                    u -> 0.9 * (light ? Math.exp(-Math.pow(u / scale, 0.5 + power)) : Math.pow(1 + u / scale, -power)),
                    error,
                    target);
            assertThat(found.capital()).as("case %d", k).isCloseTo(exact, within(found.error() + 1e-12 * exact));
            assertThat(found.error()).as("case %d", k).isLessThan(exact * (1e-8 + 20 * error / (target * power)));
        }
    }

    @Test
    void aCurveIsSetUpOnceAndAskedAboutFewCapitals() {
        DoubleUnaryOperator book = u -> 0.9 * Math.exp(-u / 500) + 0.01 * Math.pow(1 + u / 3000, -1.5);
        double capital = find(true, book, 1e-9, 0.005).capital();
        assertThat(book.applyAsDouble(capital)).isCloseTo(0.005, within(2e-9));
        assertThat(setUps.get()).isEqualTo(1);
        assertThat(points.getAndSet(0)).isLessThanOrEqualTo(14);
        guess = OptionalDouble.of(0.7 * capital);
        find(true, book, 1e-9, 0.005);
        assertThat(points.get()).isLessThanOrEqualTo(10);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aJumpIsFoundExactlyEvenWhereItEndsAtTheTarget(boolean byCurve) {
        for (double atom : of(1, 0.003, 1250.5, 7.25e9)) {
            for (double target : of(0.25, 0.3, 0.99)) {
                RequiredCapital found = find(byCurve, u -> u < atom ? 1 : u < 5 * atom ? 0.25 : 0, 1e-15, target);
                assertThat(found.capital()).isEqualTo(atom);
                assertThat(found.error()).isLessThan(2e-9 * atom);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLevelStretchThatTheErrorCannotPlaceWidensTheError(boolean byCurve) {
        RequiredCapital found = find(byCurve, u -> u < 1 ? 1 : u < 5 ? 0.25 : 0, 1e-3, 0.25);
        assertThat(found.capital() - found.error()).isLessThanOrEqualTo(1);
        assertThat(found.capital() + found.error()).isGreaterThanOrEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlyAProbabilityThatStopsFallingGivesAnInfiniteCapital(boolean byCurve) {
        assertThat(find(byCurve, u -> 1, 0, 0.005).capital()).isInfinite();
        assertThat(find(byCurve, u -> 0.1 + 0.5 * Math.exp(-u), 1e-12, 0.005).capital())
                .isInfinite();
        assertThat(find(byCurve, u -> 0.004 * Math.exp(-u), 1e-12, 0.005).capital())
                .isZero();
        assertThat(find(byCurve, u -> Math.pow(1 + u, -0.01), 0, 0.01).capital())
                .isCloseTo(1e200, within(1e192));
        assertThatThrownBy(() -> find(byCurve, u -> Math.pow(1 + u, -0.001), 0, 0.005))
                .isInstanceOf(NoSolverException.class)
                .hasMessageContaining("still falling");
    }
}
