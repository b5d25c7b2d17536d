package org.solvent.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.solvent.dynamics.Companies.ELEMENTS;
import static org.solvent.dynamics.Companies.INFINITE;
import static org.solvent.dynamics.Companies.LAWS;
import static org.solvent.dynamics.Companies.PHASE_TYPES;
import static org.solvent.dynamics.Companies.SCALE;
import static org.solvent.dynamics.Companies.company;
import static org.solvent.dynamics.Companies.question;
import static org.solvent.dynamics.Companies.ruin;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.dividends.DividendValue;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.law.Law;
import org.solvent.api.solver.AtRuinSolver.Statistic;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;

/** Exponential claims of mean 1, for which the answers are known. */
class ClosedFormsTest {
    private static final Law CLAIMS = PHASE_TYPES.exponential(1);

    static Stream<SurplusSolver> solvers() {
        return Stream.of(SCALE, ELEMENTS);
    }

    private static void assertHolds(Estimate found, double truth, double tolerance) {
        assertThat(found.error()).isLessThanOrEqualTo(tolerance);
        assertThat(found.probability()).isCloseTo(truth, within(found.error()));
    }

    /** Segerdahl's formula, at a profit and at a loss. */
    @ParameterizedTest
    @ValueSource(doubles = {1.1, 0.7})
    void ultimateRuinWithInterest(double premium) {
        double shape = 1 / 0.05;
        double start = premium / 0.05;
        for (double capital : new double[] {0, 5, 20}) {
            double truth = Gamma.regularizedGammaQ(shape, start + capital) / Gamma.regularizedGammaQ(shape + 1, start);
            assertHolds(
                    ruin(ELEMENTS, company(CLAIMS, 1, premium).interest(0.05).build(), capital, INFINITE), truth, 1e-6);
        }
    }

    /** Where the interest equals the frequency, ruin is exp(-u) times a function of time. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1, 30})
    void ruinWithInterestWithinAHorizon(double horizon) {
        double truth = 0.2 / 0.5 * Math.exp(-2) * -Math.expm1(-0.5 * horizon);
        assertHolds(ruin(ELEMENTS, company(CLAIMS, 0.2, 0.3).interest(0.2).build(), 2, horizon), truth, 1e-6);
    }

    /** The decay rates of ruin, for a frequency of 1, a premium of 1.5 and a volatility of 1. */
    private static final double SLOW = 2 - Math.sqrt(3);

    private static final double FAST = 2 + Math.sqrt(3);

    /** The sum of both exponentials that is given at zero, and whose claims beyond the capital are worth a penalty. */
    private static double volatileRuin(double capital, double atZero, double byClaim) {
        double slow = (byClaim - atZero / (1 - FAST)) / (1 / (1 - SLOW) - 1 / (1 - FAST));
        return slow * Math.exp(-SLOW * capital) + (atZero - slow) * Math.exp(-FAST * capital);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void ultimateRuinWithVolatility(SurplusSolver solver) {
        for (double capital : new double[] {0.01, 1, 30}) {
            assertHolds(
                    ruin(solver, company(CLAIMS, 1, 1.5).volatility(1).build(), capital, INFINITE),
                    volatileRuin(capital, 1, 1),
                    solver == SCALE ? 1e-8 : 1e-6);
        }
    }

    @Test
    void aCapitalTooSmallForTheSeriesIsDeclinedAndNotCalledSafe() {
        CompanyModel shaken = company(CLAIMS, 1, 1.5).volatility(1).build();
        assertHolds(ruin(SCALE, shaken, 1e-20, INFINITE), 1, 1e-8);
        assertThatThrownBy(() -> ruin(SCALE, shaken, 1e-50, INFINITE)).isInstanceOf(NoSolverException.class);
    }

    @Test
    void theCausesOfRuinAndItsDeficit() {
        List<Statistic> rows = ELEMENTS.atRuin(
                        question(company(CLAIMS, 1, 1.5).volatility(1).build(), 2, INFINITE),
                        new double[] {0.1, 0.9},
                        Control.NONE)
                .rows();
        double byClaim = volatileRuin(2, 0, 1) / volatileRuin(2, 1, 1);
        assertFigure(rows, "caused-by-claim", OptionalDouble.empty(), byClaim);
        assertFigure(rows, "caused-by-volatility", OptionalDouble.empty(), 1 - byClaim);
        assertFigure(rows, "deficit", OptionalDouble.empty(), byClaim);
        assertFigure(rows, "deficit", OptionalDouble.of(0.1), 0);
        assertFigure(rows, "deficit", OptionalDouble.of(0.9), Math.log(byClaim / 0.1));
    }

    /** In the case above whose interest equals its frequency, the time is a truncated exponential. */
    @ParameterizedTest
    @ValueSource(doubles = {3, INFINITE})
    void theTimeOfRuinWithInterest(double horizon) {
        List<Statistic> rows = ELEMENTS.atRuin(
                        question(company(CLAIMS, 0.2, 0.3).interest(0.2).build(), 1, horizon),
                        new double[] {0.5},
                        Control.NONE)
                .rows();
        double mean = 2 - (Double.isFinite(horizon) ? horizon / Math.expm1(0.5 * horizon) : 0);
        assertFigure(rows, "time", OptionalDouble.empty(), mean);
        assertFigure(rows, "time", OptionalDouble.of(0.5), -2 * Math.log1p(0.5 * Math.expm1(-0.5 * horizon)));
        assertFigure(rows, "deficit", OptionalDouble.empty(), 1);
    }

    /** Under a barrier at b, the mean time to ruin from b is the scale function's W(b)² / W'(b) less its integral. */
    @Test
    void theMeanTimeOfRuinUnderABarrier() {
        List<Statistic> rows = ELEMENTS.atRuin(
                        question(company(CLAIMS, 1, 2).dividendBarrier(4).build(), 4, INFINITE),
                        new double[0],
                        Control.NONE)
                .rows();
        double scale = 1 - Math.exp(-2) / 2;
        assertFigure(rows, "time", OptionalDouble.empty(), scale * scale / (Math.exp(-2) / 4) - (3 + Math.exp(-2)));
        assertFigure(rows, "deficit", OptionalDouble.empty(), 1);
    }

    private static void assertFigure(List<Statistic> rows, String quantity, OptionalDouble level, double truth) {
        assertThat(rows)
                .filteredOn(
                        row -> row.quantity().equals(quantity) && row.level().equals(level))
                .singleElement()
                .satisfies(row -> {
                    assertThat(row.error()).isLessThan(1e-3 * Math.max(1, truth));
                    assertThat(row.value()).isCloseTo(truth, within(row.error()));
                });
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void dividendsUnderABarrier(SurplusSolver solver) {
        // The roots of 1.5 s² + (1.5 - 1 - 0.05) s - 0.05.
        double up = (-0.45 + Math.sqrt(0.45 * 0.45 + 0.3)) / 3;
        double down = -0.3 - up;
        for (double capital : new double[] {0, 2, 9}) {
            for (DividendValue row : solver.dividends(
                            question(company(CLAIMS, 1, 1.5).build(), capital, INFINITE)
                                    .withDiscount(0.05),
                            new double[] {0, 0.5, 6, 60},
                            Control.NONE)
                    .rows()) {
                double kept = Math.min(capital, row.barrier());
                double truth = capital
                        - kept
                        + ((1 + up) * Math.exp(up * kept) - (1 + down) * Math.exp(down * kept))
                                / (up * (1 + up) * Math.exp(up * row.barrier())
                                        - down * (1 + down) * Math.exp(down * row.barrier()));
                assertThat(row.error()).isLessThan(1e-6 * truth);
                assertThat(row.value()).isCloseTo(truth, within(row.error() + 1e-14));
            }
        }
    }

    /** With claims of 1 and a barrier below 1, every claim ruins; at a barrier of exactly 1, the first does not. */
    @Test
    void dividendsJumpWhereTheBarrierReachesAnAtom() {
        CompanyModel model = company(LAWS.empirical(new double[] {1}), 1, 2).build();
        List<DividendValue> rows = ELEMENTS.dividends(
                        question(model, 0, INFINITE).withDiscount(0.1), new double[] {0.999, 1}, Control.NONE)
                .rows();
        assertThat(rows.get(0).value())
                .isCloseTo(Math.exp(-0.55 * 0.999) / 0.55, within(rows.get(0).error()));
        assertThat(rows.get(1).value())
                .isCloseTo(1 / (0.55 * Math.exp(0.55) - 0.5), within(rows.get(1).error()));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void theEdgesAreExactAndExplained(SurplusSolver solver) {
        CompanyModel paying = company(CLAIMS, 1, 2).dividendBarrier(50).build();
        assertHolds(ruin(solver, paying, 10, INFINITE), 1, 0);
        assertThat(solver.answer(question(paying, 10, INFINITE), Control.NONE).notes())
                .anyMatch(note -> note.contains("certain"));
        CompanyModel shaken = company(CLAIMS, 1, 2).volatility(1e-3).build();
        assertHolds(ruin(solver, shaken, 0, 1e-9), 1, 0);
        assertThat(solver.answer(question(shaken, 0, 1), Control.NONE).notes())
                .anyMatch(note -> note.contains("at once"));
        assertHolds(ruin(solver, company(CLAIMS, 1, 2).dividendBarrier(0).build(), 5, 1), -Math.expm1(-1), 0);
    }
}
