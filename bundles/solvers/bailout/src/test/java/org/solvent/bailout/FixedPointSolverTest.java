package org.solvent.bailout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseType;
import org.solvent.api.model.BailoutModel;
import org.solvent.api.model.DependentModel;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.BailoutSolver;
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

class FixedPointSolverTest extends SolverContract {
    private static final Laws LAWS = new LawService();
    private static final double FOREVER = Double.POSITIVE_INFINITY;
    private static final PhaseType UNIT = PHASE_TYPES.exponential(1);

    @Override
    protected FixedPointSolver solver() {
        return new FixedPointSolver(PHASE_TYPES);
    }

    @Override
    protected List<Model> models(double moneyUnit) {
        SplittableRandom random = new SplittableRandom(9);
        return List.of(
                super.models(moneyUnit).get(1), group(random, moneyUnit, 0.1, true), dependent(random, moneyUnit));
    }

    private static DependentModel dependent(SplittableRandom random, double unit) {
        double shape = random.nextDouble(0.6, 3);
        Law weibull = LAWS.fromSurvival(Map.of(), x -> Math.exp(-Math.pow(x, shape)));
        List<DependentModel.Pair> pairs = List.of(
                new DependentModel.Pair(0.6, weibull, RandomModels.law(random, 0.5 * unit)),
                new DependentModel.Pair(
                        random.nextBoolean() ? 0.4 : 0.37,
                        RandomModels.law(random, 2),
                        RandomModels.law(random, 2 * unit)));
        return DependentModel.of(
                pairs,
                random.nextBoolean()
                        ? pairs
                        : List.of(new DependentModel.Pair(0.9, UNIT, RandomModels.law(random, unit))),
                1.3 * unit);
    }

    private static BailoutModel group(SplittableRandom random, double unit, double loading, boolean fixedCost) {
        RenewalModel business =
                RenewalModel.of(RandomModels.law(random, unit), RandomModels.law(random, 1), (1 + loading) * unit);
        Optional<Law> fixed = fixedCost ? Optional.of(RandomModels.law(random, 0.4 * unit)) : Optional.empty();
        return BailoutModel.of(
                random.nextDouble(0.3, 0.8) * unit,
                List.of(new BailoutModel.Subsidiary(
                        business, unit * random.nextDouble(1, 3), unit, random.nextDouble(0.8, 1.5), fixed)));
    }

    private void assertAgree(Question question, Solver other, double largestError) {
        Map<String, Estimate> theirs = other.answer(question, Control.NONE).rows().stream()
                .collect(Collectors.toMap(row -> row.event() + row.capital() + " " + row.horizon(), row -> row));
        for (Estimate own : solver().answer(question, Control.NONE).rows()) {
            Estimate their = theirs.get(own.event() + own.capital() + " " + own.horizon());
            assertThat(own.probability())
                    .as("%s against %s", own, their)
                    .isCloseTo(their.probability(), within(own.error() + their.error()));
            assertThat(own.error()).as("%s", own).isLessThanOrEqualTo(largestError);
        }
    }

    private static Question simulated(Model model, long paths, double... horizons) {
        return Question.of(model, new double[] {0, 3}, horizons).withOptions(Options.NONE.with("paths", paths));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.2, 0, 0.001, 0.3, 5})
    void aRenewalModelAsOnePairGivesTheTransformSolversValues(double loading) {
        SplittableRandom random = new SplittableRandom(10);
        for (int trial = 0; trial < 3; trial++) {
            Model model = RenewalModel.of(RandomModels.law(random, 1), RandomModels.law(random, 1), 1 + loading);
            assertAgree(
                    Question.of(model, new double[] {0, 8}, new double[] {0.3, 40, FOREVER})
                            .withDiscount(trial == 2 ? 0.05 : 0),
                    new TransformSolver(),
                    1e-8);
        }
    }

    @Test
    void boundsContainTheValueAtEveryIteration() {
        SplittableRandom random = new SplittableRandom(11);
        for (int trial = 0; trial < 6; trial++) {
            Model model = RenewalModel.of(
                    RandomModels.law(random, 1), RandomModels.law(random, 1), random.nextDouble(1.01, 1.5));
            Question question =
                    Question.of(model, new double[] {4}, new double[] {FOREVER}).withDiscount(trial % 2 * 0.1);
            Estimate exact =
                    new TransformSolver().answer(question, Control.NONE).rows().get(0);
            double gap = 1;
            for (int steps = 0; steps <= 14; steps++) {
                Estimate found = solver().answer(
                                question.withOptions(Options.NONE.with("iterations", steps)), Control.NONE)
                        .rows()
                        .get(0);
                assertThat(exact.probability())
                        .isBetween(
                                found.lower().orElseThrow() - exact.error(),
                                found.upper().orElseThrow() + exact.error());
                gap = 2 * found.error();
            }
            assertThat(gap).isLessThan(1e-9);
        }
    }

    @Test
    void theSimulatorAgreesOnRandomModels() {
        SplittableRandom random = new SplittableRandom(12);
        for (int trial = 0; trial < 6; trial++) {
            double loading = new double[] {0.3, 0, -0.15}[trial % 3];
            Question question = simulated(group(random, 1, loading, trial < 3), 100_000, 8, FOREVER)
                    .withDiscount(loading > 0 ? 0 : 0.2);
            assertAgree(question.withEvents(List.of("ruin", BailoutModel.BAILOUT)), new SimulationSolver(), 1e-8);
            assertAgree(simulated(dependent(random, 1), 4_000, 6), new SimulationSolver(), 1e-7);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.5, 2, 1e-8", "0.5, 1.4142135, 0.2", "0.5, -1, 2e-3"})
    void theErrorCoversJumpsAndKinksFromConstantWaits(double first, double second, double largestError) {
        List<DependentModel.Pair> pairs = List.of(
                new DependentModel.Pair(0.5, RandomModels.constant(first), PHASE_TYPES.exponential(2)),
                new DependentModel.Pair(
                        0.5, second > 0 ? RandomModels.constant(second) : UNIT, PHASE_TYPES.erlang(2, 0.8)));
        Question question = simulated(DependentModel.of(pairs, pairs, 1.6), 3_000_000, 0.4999, 0.5, 2, 5.2);
        assertAgree(question, new SimulationSolver(), largestError);
    }

    /** With no income, ultimate ruin is the total shortfall passing the capital, which is the subsidiary's own ruin. */
    @Test
    void aParentWithNoIncomeIsJustMoreCapital() {
        RenewalModel business = RenewalModel.of(UNIT, UNIT, 1.25);
        Model model = BailoutModel.of(0, List.of(new BailoutModel.Subsidiary(business, 2, 0, 2, Optional.empty())));
        assertThat(solver().answer(Question.of(model, new double[] {6}, new double[] {FOREVER}), Control.NONE)
                        .rows()
                        .get(0)
                        .probability())
                .isCloseTo(0.8 * Math.exp(-1), within(1e-12));
    }

    /** With no fixed cost, the parent is ruined exactly when one company with both capitals and premiums would be. */
    @ParameterizedTest
    @CsvSource({"0.2, 0.3", "0, 0.05", "-0.2, 0.3", "-0.2, 0.2405", "-0.2, 0.1"})
    void aProportionalCostMergesTheTwoCompanies(double loading, double income) {
        PhaseType claims = PHASE_TYPES.erlang(2, 2);
        Model group = BailoutModel.of(
                income,
                List.of(new BailoutModel.Subsidiary(
                        RenewalModel.of(claims, claims, 1 + loading), 2, 0, 1.2, Optional.empty())));
        double[] horizons = {20, 500, FOREVER};
        List<Estimate> merged = new TransformSolver()
                .answer(
                        Question.of(
                                RenewalModel.of(claims, claims, 1 + loading + income / 1.2),
                                new double[] {7},
                                horizons),
                        Control.NONE)
                .rows();
        List<Estimate> found = solver().answer(Question.of(group, new double[] {6}, horizons), Control.NONE)
                .rows();
        for (int k = 0; k < horizons.length; k++) {
            assertThat(found.get(k).probability())
                    .isCloseTo(
                            merged.get(k).probability(),
                            within(found.get(k).error() + merged.get(k).error()));
            assertThat(found.get(k).error()).as("%s", found.get(k)).isLessThan(1e-8);
        }
    }

    private List<BailoutSolver.Figure> figures(double premium, double horizon, double discount) {
        Model model = BailoutModel.of(
                1,
                List.of(new BailoutModel.Subsidiary(
                        RenewalModel.of(UNIT, UNIT, premium), premium * 4, 0, 1.5, Optional.of(UNIT))));
        return solver().bailouts(
                        Question.of(model, new double[1], new double[] {horizon})
                                .withDiscount(discount),
                        Control.NONE)
                .rows();
    }

    @Test
    void numberAndCostOfBailoutsHaveClosedForms() {
        double chance = 0.8 * Math.exp(-1);
        double[] profitable = {chance, chance / 0.2, 2.5 * chance / 0.2};
        // With no premium every claim is a bailout.
        double[] penniless = {-Math.expm1(-7), 7, -2.5 * Math.expm1(-0.7) / 0.1};
        for (int k = 0; k < 3; k++) {
            BailoutSolver.Figure found = figures(0, 7, 0.1).get(k);
            assertThat(found.value()).isCloseTo(penniless[k], within(Math.min(1e-6, found.error())));
            assertThat(figures(1.25, FOREVER, 0).get(k).value()).isCloseTo(profitable[k], within(1e-12));
        }
        assertThat(figures(1, FOREVER, 0).get(1).value()).isInfinite();
    }
}
