package org.solvent.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TreatyModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.CurveSolver;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.contract.RandomModels;
import org.solvent.contract.SolverContract;
import org.solvent.distributions.LawService;
import org.solvent.fluid.solver.TransformSolver;
import org.solvent.simulation.SimulationSolver;

class InversionSolverTest extends SolverContract {
    private static final Laws LAWS = new LawService();
    private static final double FOREVER = Double.POSITIVE_INFINITY;

    private final Solver solver = new InversionSolver();

    @Override
    protected Solver solver() {
        return solver;
    }

    static RenewalModel book(Law claims, double frequency, double loading) {
        return RenewalModel.of(claims, PHASE_TYPES.exponential(frequency), (1 + loading) * frequency * claims.mean());
    }

    private static Question at(RenewalModel model, double horizon, double... capitals) {
        return Question.of(model, capitals, new double[] {horizon});
    }

    private List<Estimate> answer(Question question) {
        assertThat(solver.declines(question)).isEmpty();
        return solver.answer(question, Control.NONE).rows();
    }

    private void assertAgree(Question own, Solver other, Question theirs, double largestError) {
        List<Estimate> found = answer(own);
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
    void agreesWithTheTransformSolverFromAHundredthOfAClaimToTenMillion() {
        SplittableRandom random = new SplittableRandom(15);
        for (int trial = 0; trial < 60; trial++) {
            double frequency = Math.pow(10, random.nextDouble(-2, 7));
            double spread = Math.sqrt(1 + frequency);
            double loading =
                    trial % 6 == 0 ? 0 : random.nextDouble(-0.9, 3) / (trial % 2 == 0 ? spread : 10 + spread / 100);
            Question question = Question.of(
                            book(RandomModels.law(random, 1), frequency, loading),
                            new double[] {0, 0.3, spread, 4 * spread},
                            new double[] {1, FOREVER})
                    .withDiscount(trial % 5 == 0 ? 0.05 : 0);
            assertAgree(question, new TransformSolver(), question, 1e-6);
        }
    }

    @Test
    void aLawKnownOnlyByItsSurvivalFunctionGivesTheSameAnswers() {
        Law erlang = PHASE_TYPES.erlang(2, 1);
        Law outside = LAWS.fromSurvival(Map.of("law", "outside"), x -> 1 - (1 - (1 + x) * Math.exp(-x)));
        assertAgree(
                at(book(outside, 1e5, 0.01), 1, 0, 300, 1000),
                new TransformSolver(),
                at(book(erlang, 1e5, 0.01), 1, 0, 300, 1000),
                1e-7);
    }

    @Test
    void theErrorHoldsAsTheRootCrossesTheNodes() {
        RenewalModel model = book(PHASE_TYPES.exponential(1), 1, 2);
        for (int step = 0; step < 100; step++) {
            Question question = at(model, 0.8 + 0.003 * step, 2.17);
            assertAgree(question, new TransformSolver(), question, 1e-8);
        }
    }

    @Test
    void theSimulatorAgreesOnHeavyTailsLayersAndTruncation() {
        Law heavy = LAWS.pareto(1.3, 1);
        for (Law claims : List.of(
                LAWS.weibull(0.4, 1),
                LAWS.gamma(0.2, 1, 0.5),
                LAWS.above(LAWS.lognormal(0, 1.5), 2),
                LAWS.paid(heavy, Treaty.layer(3, 20), Treaty.Side.INSURER),
                LAWS.paid(heavy, Treaty.layer(3, 20), Treaty.Side.REINSURER))) {
            Question question = at(book(claims, 5, 0.1), 2, 0, 3, 20).withDiscount(0.03);
            assertAgree(
                    question, new SimulationSolver(), question.withOptions(Options.NONE.with("paths", 100_000)), 1e-6);
        }
    }

    /** Far out, ultimate ruin is the integrated tail over the profit (Embrechts and Veraverbeke). */
    @ParameterizedTest
    @CsvSource({"1.57, 1e16", "2.2, 1e7", "1.05, 1e150"})
    void theFarTailOfParetoClaimsHasItsAsymptote(double shape, double capital) {
        Estimate found = answer(at(book(LAWS.pareto(shape, 1), 200, 0.15), FOREVER, capital))
                .get(0);
        assertThat(found.probability()).isCloseTo(Math.pow(capital, 1 - shape) / 0.15, withinPercentage(0.02));
    }

    @Test
    void anInfiniteMeanMakesUltimateRuinCertainButNotRuinWithinAYear() {
        RenewalModel model = RenewalModel.of(LAWS.pareto(0.7, 1), PHASE_TYPES.exponential(3), 40);
        assertThat(answer(at(model, FOREVER, 1e6)).get(0).probability()).isEqualTo(1);
        Question question = at(model, 1, 0, 100);
        assertAgree(question, new SimulationSolver(), question.withOptions(Options.NONE.with("paths", 200_000)), 1e-6);
    }

    @Test
    void aCurveGivesWhatSingleQuestionsDoWhateverWasAskedBefore() {
        RenewalModel model = book(LAWS.paid(LAWS.lognormal(0, 2), Treaty.layer(50, 1e3), Treaty.Side.INSURER), 30, 0.1);
        CurveSolver.Curve curve = new InversionSolver().curve(at(model, 1, 0), Control.NONE);
        for (double capital : new double[] {70, 0, 50, 51, 1e4, 70}) {
            assertThat(curve.at(capital).rows())
                    .hasToString(answer(at(model, 1, capital)).toString());
        }
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1e5, 0.1, 10", "2, 1e6, 0.05, 1", "2.5, 100, 0.1, Infinity", "1, 1e4, -0.05, 1", "1, 2, 0, 5"})
    void theGuessIsWithinAFactorOfTwoOfTheCapital(double sdlog, double frequency, double loading, double horizon) {
        CurveSolver.Curve curve = new InversionSolver()
                .curve(at(book(LAWS.lognormal(0, sdlog), frequency, loading), horizon, 0), Control.NONE);
        double guess = curve.guess(0.005).orElseThrow();
        assertThat(curve.at(guess / 2).rows().get(0).probability()).isGreaterThan(0.005);
        assertThat(curve.at(guess * 2).rows().get(0).probability()).isLessThan(0.005);
    }

    @Test
    void eachPartyToATreatyIsACompanyOfItsOwn() {
        Law gross = LAWS.pareto(1.8, 1);
        Treaty layer = Treaty.layer(4, 30);
        TreatyModel model = TreatyModel.of(
                gross,
                PHASE_TYPES.exponential(6),
                layer,
                new TreatyModel.Party(5, 7, LAWS.paid(gross, layer, Treaty.Side.INSURER)),
                new TreatyModel.Party(9, 2.5, LAWS.paid(gross, layer, Treaty.Side.REINSURER)));
        Question question = Question.of(model, new double[] {6}, new double[] {3});
        assertThat(solver.declines(question)).isPresent();
        for (String party : model.parties()) {
            Question own = question.withEvents(List.of(party));
            assertAgree(own, new SimulationSolver(), own.withOptions(Options.NONE.with("paths", 100_000)), 1e-6);
        }
    }

    @Test
    void declinesWhatItCannotDoAndSaysWhy() {
        Law claims = LAWS.lognormal(0, 1);
        assertThat(solver.declines(at(RenewalModel.of(claims, PHASE_TYPES.erlang(2, 2), 2), 1, 1)))
                .hasValueSatisfying(reason -> assertThat(reason).contains("not exponential"));
        assertThat(solver.declines(at(book(claims, 1, -1), 1, 1)))
                .hasValueSatisfying(reason -> assertThat(reason).contains("--solver simulation"));
        assertThat(solver.declines(at(book(claims, 1e7, 0.1), 1e9, 1)))
                .hasValueSatisfying(reason -> assertThat(reason).contains("--horizon inf"));
    }
}
