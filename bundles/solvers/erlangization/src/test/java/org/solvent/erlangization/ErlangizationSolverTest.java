package org.solvent.erlangization;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseType;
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
import org.solvent.fluid.solver.TransformSolver;
import org.solvent.simulation.SimulationSolver;

class ErlangizationSolverTest extends SolverContract {
    private static final double FOREVER = Double.POSITIVE_INFINITY;
    private static final PhaseType UNIT = PHASE_TYPES.exponential(1);
    private static final Options PATHS = Options.NONE.with("paths", 200_000);

    @Override
    protected Solver solver() {
        return new ErlangizationSolver();
    }

    private static void assertAgree(Question question, Solver first, Solver second, double largestError) {
        List<Estimate> a = first.answer(question, Control.NONE).rows();
        List<Estimate> b = second.answer(question, Control.NONE).rows();
        for (int k = 0; k < a.size(); k++) {
            assertThat(a.get(k).probability())
                    .as("%s against %s", a.get(k), b.get(k))
                    .isCloseTo(
                            b.get(k).probability(),
                            within(a.get(k).error() + b.get(k).error()));
            assertThat(a.get(k).error()).as("%s", a.get(k)).isLessThanOrEqualTo(largestError);
        }
    }

    @Test
    void threeMethodsAgreeOnRandomCycles() {
        SplittableRandom random = new SplittableRandom(4);
        for (int trial = 0; trial < 12; trial++) {
            Model model = RandomModels.cycle(random, 1, trial % 3 == 0, CycleModel.TriggerRule.COMPONENT);
            Question question = Question.of(
                            model, new double[] {0, 4}, trial % 3 == 0 ? new double[] {3, FOREVER} : new double[] {6})
                    .withDiscount(trial % 2 * 0.1)
                    .withOptions(PATHS);
            assertAgree(question, solver(), new TransformSolver(), 1e-8);
            assertAgree(question, new TransformSolver(), new SimulationSolver(), 1e-8);
        }
    }

    @Test
    void oneStageIsAnExponentialHorizon() {
        Model model = RenewalModel.of(UNIT, UNIT, 1.1);
        double root = (0.05 + Math.sqrt(0.05 * 0.05 + 4 * 1.1 * 0.05)) / (2 * 1.1);
        Question question =
                Question.of(model, new double[] {4}, new double[] {20}).withOptions(Options.NONE.with("stages", 1));
        assertThat(solver().answer(question, Control.NONE).rows().get(0).probability())
                .isCloseTo((1 - root) * Math.exp(-4 * root), within(1e-14));
    }

    private static Model changing(Law waits, Law laterWaits, double laterPremium, double time) {
        PhaseType claims = PHASE_TYPES.erlang(2, 2);
        return CycleModel.of(
                List.of(
                        Regime.of("a", RenewalModel.of(claims, waits, 0.9))
                                .withDuration(RandomModels.constant(time), Map.of("b", 1.0)),
                        Regime.of("b", RenewalModel.of(claims, laterWaits, laterPremium))),
                "a",
                CycleModel.TriggerRule.SIZE);
    }

    @Test
    void aFixedChangeThatChangesNothingGivesTheRenewalValues() {
        PhaseType waits = PHASE_TYPES.erlang(3, 2);
        double[] capitals = {0, 3, 12};
        double[] horizons = {2, 2.0001, 9, FOREVER};
        for (double discount : new double[] {0, 0.2}) {
            List<Estimate> plain = new TransformSolver()
                    .answer(
                            Question.of(RenewalModel.of(PHASE_TYPES.erlang(2, 2), waits, 0.9), capitals, horizons)
                                    .withDiscount(discount),
                            Control.NONE)
                    .rows();
            List<Estimate> changed = new TransformSolver()
                    .answer(
                            Question.of(changing(waits, waits, 0.9, 2), capitals, horizons)
                                    .withDiscount(discount),
                            Control.NONE)
                    .rows();
            for (int k = 0; k < plain.size(); k++) {
                assertThat(changed.get(k).probability())
                        .isCloseTo(
                                plain.get(k).probability(),
                                within(plain.get(k).error() + changed.get(k).error()));
                assertThat(changed.get(k).error())
                        .as("%s", changed.get(k))
                        .isLessThan(Math.min(1e-8, 1e-4 * plain.get(k).probability()));
            }
        }
    }

    @Test
    void doubleInversionErlangClocksAndSimulationAgreeOnAFixedChange() {
        Question question = Question.of(
                        changing(PHASE_TYPES.erlang(2, 2), UNIT, 2, 2), new double[] {1}, new double[] {7})
                .withOptions(PATHS.with(Options.TOLERANCE, 1e-4));
        assertAgree(question, new TransformSolver(), solver(), 1e-4);
        assertAgree(question, new TransformSolver(), new SimulationSolver(), 1e-4);
    }

    @Test
    void theErrorCoversAKinkAtTheHorizon() {
        Regime hard = Regime.of("hard", RenewalModel.of(UNIT, UNIT, 4))
                .withDuration(RandomModels.constant(1), Map.of("soft", 1.0));
        Regime soft = Regime.of("soft", RenewalModel.of(UNIT, PHASE_TYPES.exponential(3), 1))
                .withDuration(RandomModels.constant(1), Map.of("hard", 1.0));
        Model alternating = CycleModel.of(List.of(hard, soft), "hard", CycleModel.TriggerRule.SIZE);
        Question question = Question.of(alternating, new double[] {2}, new double[] {1.001, 2, 3.5})
                .withOptions(Options.NONE.with("paths", 4_000_000).with(Options.TOLERANCE, 1e-4));
        assertAgree(question, new TransformSolver(), new SimulationSolver(), 0.2);
    }

    @Test
    void declinesWhatItWouldGetWrong() {
        Question waves = Question.of(
                RenewalModel.of(UNIT, PHASE_TYPES.erlang(200, 200), 1.2), new double[] {1}, new double[] {20});
        assertThat(solver().declines(waves).orElseThrow()).contains("waves");
        Model bySize = RandomModels.cycle(new SplittableRandom(1), 1, true, CycleModel.TriggerRule.SIZE);
        assertThat(solver().declines(Question.of(bySize, new double[] {1}, new double[] {1}))
                        .orElseThrow())
                .contains("true size");
    }
}
