package org.solvent.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.contract.SolverContract;
import org.solvent.distributions.LawService;

class SimulationSolverTest extends SolverContract {
    private static final Laws LAWS = new LawService();
    private static final double FOREVER = Double.POSITIVE_INFINITY;

    @Override
    protected Solver solver() {
        return new SimulationSolver();
    }

    @Override
    protected Options options() {
        return Options.NONE.with("paths", 10_000);
    }

    private Estimate ask(Model model, double capital, double horizon, Options options) {
        Question question = Question.of(model, new double[] {capital}, new double[] {horizon});
        return solver().answer(question.withOptions(options), Control.NONE)
                .rows()
                .get(0);
    }

    private static Model classical() {
        return RenewalModel.of(PHASE_TYPES.exponential(1), PHASE_TYPES.exponential(1), 1.25);
    }

    @Test
    void givesTheSameResultOnAnyNumberOfThreads() throws Exception {
        Question question = Question.of(classical(), new double[] {0, 3}, new double[] {5, FOREVER})
                .withDiscount(0.3)
                .withOptions(Options.NONE.with(Options.TOLERANCE, 4e-3));
        Set<String> results = new HashSet<>();
        for (int threads : new int[] {1, 2, 7}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            results.add(pool.submit(
                            () -> solver().answer(question, Control.NONE).rows().toString())
                    .get());
            pool.shutdown();
        }
        assertThat(results).hasSize(1);
    }

    @Test
    void intervalsCoverTheTruthAndAreNotWasteful() {
        double exact = 0.8 * Math.exp(-1);
        int beyondError = 0;
        int beyondHalf = 0;
        for (int seed = 0; seed < 400; seed++) {
            Estimate found = ask(
                    classical(), 5, FOREVER, Options.NONE.with("paths", 2000).with("seed", seed));
            beyondError += Math.abs(found.probability() - exact) > found.error() ? 1 : 0;
            beyondHalf += Math.abs(found.probability() - exact) > found.error() / 2 ? 1 : 0;
        }
        assertThat(beyondError).isLessThanOrEqualTo(3);
        assertThat(beyondHalf).isBetween(15, 60);
    }

    @Test
    void errorIsNotZeroWhenNoPathIsRuined() {
        Estimate found = ask(classical(), 1e6, 1, options());
        assertThat(found.probability()).isZero();
        assertThat(found.error()).isCloseTo(1 - Math.pow(0.0005, 1e-4), withinPercentage(0.01));
    }

    @Test
    void reachesTheTolerance() {
        assertThat(ask(classical(), 2, 3, Options.NONE).error()).isBetween(8e-4, 1e-3);
    }

    @Test
    void ultimateRuinWithConstantClaimsMatchesErlangsFormula() {
        Model model = RenewalModel.of(LAWS.empirical(new double[] {1}), PHASE_TYPES.exponential(0.8), 1);
        double exact = 1 - 0.2 * (Math.exp(0.8 * 1.5) - 0.8 * 0.5 * Math.exp(0.8 * 0.5));
        Estimate found = ask(model, 1.5, FOREVER, Options.NONE);
        assertThat(found.probability()).isCloseTo(exact, within(found.error()));
    }

    @Test
    void capitalOfExactlyZeroIsNotRuin() {
        Model steady = RenewalModel.of(LAWS.empirical(new double[] {0.3}), LAWS.empirical(new double[] {0.1}), 3);
        assertThat(ask(steady, 0, 100, options()).probability()).isZero();
        assertThat(ask(steady, 0, FOREVER, options()).probability()).isZero();
    }

    @Test
    void declinesEndlessPathsThatItCannotCutSafely() {
        Law heavy = LAWS.fromSurvival(Map.of(), x -> Math.pow(1 + x, -2));
        Question question = Question.of(
                RenewalModel.of(heavy, PHASE_TYPES.erlang(2, 2), 2), new double[] {1}, new double[] {FOREVER});
        assertThat(solver().declines(question).orElseThrow()).contains("finite horizon");
    }
}
