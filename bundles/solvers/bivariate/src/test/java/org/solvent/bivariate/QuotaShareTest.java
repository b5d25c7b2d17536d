package org.solvent.bivariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TreatyModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.contract.RandomModels;
import org.solvent.contract.SolverContract;
import org.solvent.distributions.LawService;
import org.solvent.simulation.SimulationSolver;

class QuotaShareTest extends SolverContract {
    private static final Laws LAWS = new LawService();
    private static final double FOREVER = Double.POSITIVE_INFINITY;

    @Override
    protected Solver solver() {
        return new BivariateSolver(LAWS);
    }

    @Override
    protected double[][] horizons() {
        return new double[][] {{0.5}, {FOREVER}};
    }

    @Override
    protected List<Model> models(double moneyUnit) {
        SplittableRandom random = new SplittableRandom(6);
        return List.of(random(random, moneyUnit, 0.6), random(random, moneyUnit, 1));
    }

    private static TreatyModel random(SplittableRandom random, double unit, double retained) {
        Law claims = RandomModels.law(random, unit);
        Law waits = random.nextBoolean() ? PHASE_TYPES.exponential(1) : RandomModels.law(random, 1);
        Treaty treaty = Treaty.quotaShare(retained);
        Function<Treaty.Side, TreatyModel.Party> party = side -> new TreatyModel.Party(
                unit * treaty.share(side) * random.nextInt(4),
                unit * treaty.share(side) * random.nextDouble(1.2, 2.5),
                LAWS.paid(claims, treaty, side));
        return TreatyModel.of(
                claims, waits, treaty, party.apply(Treaty.Side.INSURER), party.apply(Treaty.Side.REINSURER));
    }

    private static Map<String, Estimate> byEvent(Solver solver, Question question) {
        return solver.answer(question, Control.NONE).rows().stream()
                .collect(Collectors.toMap(Estimate::event, row -> row));
    }

    @Test
    void eventsAreOrderedAndTheSimulatorAgreesOnRandomModels() {
        SplittableRandom random = new SplittableRandom(7);
        for (int trial = 0; trial < 16; trial++) {
            TreatyModel model = random(random, 1, trial < 2 ? trial : random.nextDouble(0.1, 0.9))
                    .about(trial % 4 < 2 ? "insurer" : "reinsurer");
            Question question = Question.of(
                            model, new double[] {model.capital()}, new double[] {trial % 2 == 0 ? 6 : FOREVER})
                    .withDiscount(trial % 3 == 0 ? 0.1 : 0)
                    .withOptions(Options.NONE.with("paths", 50_000));
            Map<String, Estimate> exact = byEvent(solver(), question);
            Map<String, Estimate> simulated = byEvent(new SimulationSolver(), question);
            ToDoubleFunction<String> p = event -> exact.get(event).probability();
            exact.forEach((event, row) -> {
                assertThat(row.error()).isLessThan(1e-8);
                assertThat(row.probability())
                        .as("%s", simulated.get(event))
                        .isCloseTo(
                                simulated.get(event).probability(),
                                within(simulated.get(event).error()));
            });
            assertThat(p.applyAsDouble("any") + p.applyAsDouble("both"))
                    .isCloseTo(p.applyAsDouble("insurer") + p.applyAsDouble("reinsurer"), within(1e-8));
            for (String party : model.parties()) {
                List<String> rising = List.of("simultaneous", "both", party, "any");
                for (int k = 1; k < rising.size(); k++) {
                    assertThat(p.applyAsDouble(rising.get(k - 1)))
                            .isLessThanOrEqualTo(p.applyAsDouble(rising.get(k)) + 2e-8);
                }
            }
        }
    }

    @Test
    void complexRootsReproduceUltimateRuin() {
        RenewalModel business = RenewalModel.of(
                PHASE_TYPES.hyperErlang(new double[] {0.5, 0.5}, new int[] {2, 2}, new double[] {1, 2}),
                PHASE_TYPES.exponential(1),
                4);
        // The example before equation 21 of Burnecki and others, whose complex pair is 1.39707 ± 0.15311i.
        assertThat(LundbergRoots.describe("", business).stream()
                        .map(fact -> fact.value().toString())
                        .collect(Collectors.joining(" ")))
                .contains("0.5194", "0.4002", "1.39707", "0.153109", "2.4363", "-0.0476");
    }
}
