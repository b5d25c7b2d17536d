package org.solvent.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Model;
import org.solvent.api.model.Regime;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.contract.RandomModels;
import org.solvent.contract.SolverContract;
import org.solvent.distributions.LawService;
import org.solvent.fluid.solver.TransformSolver;
import org.solvent.simulation.SimulationSolver;

class LatticeSolverTest extends SolverContract {
    private static final Laws LAWS = new LawService();
    private static final double FOREVER = Double.POSITIVE_INFINITY;

    @Override
    protected Solver solver() {
        return new LatticeSolver(PHASE_TYPES);
    }

    @Override
    protected Options options() {
        return Options.NONE.with(Options.TOLERANCE, 1e-4);
    }

    private void assertAgree(Question own, Solver other, Question theirs, double largestError) {
        assertThat(solver().declines(own)).isEmpty();
        List<Estimate> found = solver().answer(own, Control.NONE).rows();
        List<Estimate> expected = other.answer(theirs, Control.NONE).rows();
        for (int k = 0; k < found.size(); k++) {
            assertThat(found.get(k).probability())
                    .as("%s against %s", found.get(k), expected.get(k))
                    .isCloseTo(
                            expected.get(k).probability(),
                            within(found.get(k).error() + expected.get(k).error()));
            assertThat(found.get(k).error()).as("%s", found.get(k)).isLessThanOrEqualTo(largestError);
        }
    }

    @Test
    void agreesWithTheTransformSolverOnRandomModels() {
        SplittableRandom random = new SplittableRandom(13);
        for (int trial = 0; trial < 15; trial++) {
            Model model =
                    RenewalModel.of(RandomModels.law(random, 1), PHASE_TYPES.exponential(1), random.nextDouble(0.7, 2));
            Question question = Question.of(model, new double[] {0, 0.3, 7.7, 150}, new double[] {
                        Math.pow(10, random.nextDouble(-1, 3)), FOREVER
                    })
                    .withDiscount(trial % 3 == 0 ? 0.05 : 0);
            assertAgree(question, new TransformSolver(), question, 1e-6);
        }
    }

    @Test
    void errorsHoldAsLundbergsRootCrossesTheCircle() {
        Law claims = PHASE_TYPES.mixedErlang(new double[] {0.66, 0.34}, new int[] {1, 2}, 1);
        Model model = RenewalModel.of(claims, PHASE_TYPES.exponential(1), 3.88);
        for (int step = 0; step < 300; step++) {
            Question question = Question.of(model, new double[] {2.17}, new double[] {0.35 + 0.001 * step});
            assertAgree(question, new TransformSolver(), question, 1e-6);
        }
    }

    /** The span is thousands of claims long, or more. Ruin is then the integrated tail over the profit, to 0.01%. */
    @ParameterizedTest
    @CsvSource({"1.57, 0.15, 3.8e8", "2.2, 0.2, 3e5", "1.3, 0.02, 1e19", "1.8, 1.5, 1e7"})
    void theErrorHoldsFarOutInAHeavyTail(double shape, double loading, double capital) {
        Law claims = LAWS.pareto(shape, 1);
        Model model = RenewalModel.of(claims, PHASE_TYPES.exponential(1), (1 + loading) * claims.mean());
        Estimate found = solver().answer(
                        Question.of(model, new double[] {capital}, new double[] {FOREVER}), Control.NONE)
                .rows()
                .get(0);
        double asymptote = Math.pow(capital, 1 - shape) / loading;
        assertThat(found.probability())
                .isCloseTo(asymptote, within(found.error() + 1e-4 * asymptote))
                .isCloseTo(asymptote, within(0.003 * asymptote));
    }

    private static CycleModel market(double threshold, double hardPremium, Law duration) {
        Law claims = PHASE_TYPES.mixedErlang(new double[] {0.9, 0.1}, new int[] {1, 8}, 0.8);
        Law waits = PHASE_TYPES.exponential(2);
        return CycleModel.of(
                List.of(
                        Regime.of("soft", RenewalModel.of(claims, waits, 3.2))
                                .withTriggers(List.of(new Regime.Trigger(threshold, Map.of("hard", 0.6)))),
                        Regime.of("hard", RenewalModel.of(claims, waits, hardPremium))
                                .withDuration(duration, Map.of("soft", 1.0))),
                "soft",
                CycleModel.TriggerRule.SIZE);
    }

    @Test
    void sizeTriggersAreExactWhereAMatrixSolverIs() {
        double[] capitals = {0, 12};
        double[] horizons = {4};
        for (Law duration : List.of(PHASE_TYPES.exponential(0.5), PHASE_TYPES.erlang(3, 2), RandomModels.constant(1))) {
            CycleModel idle = market(5, 3.2, duration);
            assertAgree(
                    Question.of(idle, capitals, horizons),
                    new TransformSolver(),
                    Question.of(idle.regimes().get(0).business(), capitals, horizons),
                    1e-6);
            Question always = Question.of(market(0, 7, duration), capitals, horizons);
            assertAgree(
                    always, new TransformSolver(), always, duration.phaseType().isPresent() ? 1e-6 : 1e-4);
        }
    }

    @Test
    void theSimulatorAgreesOnRandomCycles() {
        SplittableRandom random = new SplittableRandom(14);
        for (int trial = 0; trial < 4; trial++) {
            Question question = Question.of(
                            RandomModels.cycle(random, 1, true, CycleModel.TriggerRule.SIZE),
                            new double[] {0, 3},
                            new double[] {5})
                    .withOptions(options().with("paths", 300_000));
            assertAgree(question, new SimulationSolver(), question, 1e-4);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 1.003, 2, 2.71, 6})
    void theErrorHoldsAtTheKinksOfConstantClaims(double capital) {
        double survival = 0;
        for (int k = 0; k <= capital; k++) {
            survival += 0.2
                    * Math.exp(0.8 * (capital - k))
                    * Math.pow(0.8 * (k - capital), k)
                    / LongStream.rangeClosed(1, k).reduce(1, (a, b) -> a * b);
        }
        Model model = RenewalModel.of(RandomModels.constant(1), PHASE_TYPES.exponential(0.8), 1);
        Estimate found = solver().answer(
                        Question.of(model, new double[] {capital}, new double[] {FOREVER}), Control.NONE)
                .rows()
                .get(0);
        assertThat(found.probability()).isCloseTo(1 - survival, within(found.error()));
        assertThat(found.error()).isLessThan(1e-6);
    }

    /** Takács: survival from capital 0 is E[(1 - S(t) / ct)+]. */
    @ParameterizedTest
    @ValueSource(doubles = {0.4, 1, 2.5, 7, 40.3, 300})
    void theErrorHoldsAtTheKinksInTime(double horizon) {
        double survival = 0;
        double chance = Math.exp(-0.9 * horizon);
        for (int count = 0; count < horizon; count++) {
            survival += chance * (1 - count / horizon);
            chance *= 0.9 * horizon / (count + 1);
        }
        Model model = RenewalModel.of(RandomModels.constant(1), PHASE_TYPES.exponential(0.9), 1);
        Estimate found = solver().answer(Question.of(model, new double[1], new double[] {horizon}), Control.NONE)
                .rows()
                .get(0);
        assertThat(found.probability()).as("%s", found).isCloseTo(1 - survival, within(found.error()));
        assertThat(found.error()).isLessThan(2e-3);
    }

    @Test
    void rareEventSimulationAgreesAtOneInAHundredMillion() {
        Options rare = Options.NONE.with("relative-error", 0.01);
        Model light = RenewalModel.of(PHASE_TYPES.erlang(2, 2), PHASE_TYPES.erlang(2, 2), 1.5);
        Question question = Question.of(light, new double[] {22}, new double[] {15, FOREVER})
                .withOptions(rare);
        List<Estimate> exact =
                new TransformSolver().answer(question, Control.NONE).rows();
        List<Estimate> tilted =
                new SimulationSolver().answer(question, Control.NONE).rows();
        for (int k = 0; k < 2; k++) {
            assertThat(exact.get(k).probability())
                    .isBetween(1e-12, 1e-6)
                    .isCloseTo(tilted.get(k).probability(), within(tilted.get(k).error()));
            assertThat(tilted.get(k).error())
                    .isLessThanOrEqualTo(0.01 * tilted.get(k).probability());
        }
    }
}
