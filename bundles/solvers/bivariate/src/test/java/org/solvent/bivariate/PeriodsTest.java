package org.solvent.bivariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.JointLoss;
import org.solvent.api.model.Model;
import org.solvent.api.model.PeriodModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.contract.RandomModels;
import org.solvent.contract.SolverContract;
import org.solvent.distributions.LawService;
import org.solvent.simulation.SimulationSolver;

class PeriodsTest extends SolverContract {
    private static final Laws LAWS = new LawService();

    @Override
    protected Solver solver() {
        return new BivariateSolver(LAWS);
    }

    @Override
    protected Options options() {
        return Options.NONE.with(Options.TOLERANCE, 0.02);
    }

    @Override
    protected double[][] horizons() {
        return new double[][] {{0, 1, 3}};
    }

    @Override
    protected List<Model> models(double moneyUnit) {
        return List.of(random(new SplittableRandom(8), moneyUnit, 0));
    }

    private static JointLoss loss(SplittableRandom random, double unit, int kind) {
        JointLoss.Table table = new JointLoss.Table(
                Stream.generate(() -> random.doubles(3, 0, 2 * unit).boxed().toList())
                        .limit(4)
                        .toList(),
                List.of(0.4, 0.3, 0.2, 0.1));
        Treaty layer = Treaty.layer(
                unit * random.nextDouble(0.5, 2),
                random.nextBoolean() ? unit * random.nextDouble(1, 2) : Double.POSITIVE_INFINITY);
        return switch (kind) {
            case 0 -> new JointLoss.Shared(RandomModels.law(random, 2 * unit), layer);
            case 1 -> new JointLoss.Shared(RandomModels.law(random, 2 * unit), Treaty.quotaShare(0.4));
            case 2 ->
                new JointLoss.Shared(
                        RandomModels.law(random, 2 * unit),
                        random.nextBoolean() ? layer : Treaty.quotaShare(random.nextDouble()));
            case 3 ->
                new JointLoss.Independent(Stream.<Law>generate(() -> RandomModels.law(random, unit))
                        .limit(3)
                        .toList());
            case 4 -> table;
            default -> new JointLoss.Compound(1.2, table);
        };
    }

    private static PeriodModel random(SplittableRandom random, double unit, int kind) {
        List<JointLoss> losses = Stream.generate(() -> loss(random, unit, kind))
                .limit(kind == 5 ? 1 : 3)
                .toList();
        List<PeriodModel.Risk> risks = Stream.of("insurer", "reinsurer", "third")
                .limit(losses.get(0).risks())
                .map(name -> new PeriodModel.Risk(
                        name,
                        unit * random.nextDouble(),
                        random.doubles(3, 0.5 * unit, 1.3 * unit).boxed().toList(),
                        unit * random.nextDouble()))
                .toList();
        return PeriodModel.of(risks, losses, 3);
    }

    private static Map<String, Estimate> rows(Solver solver, Question question) {
        return solver.answer(question, Control.NONE).rows().stream()
                .collect(Collectors.toMap(row -> row.event() + row.horizon(), row -> row));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void boundsNestAndContainTheSimulatorsValue(int kind) {
        SplittableRandom random = new SplittableRandom(kind);
        for (int trial = 0; trial < (kind == 5 ? 1 : 3); trial++) {
            PeriodModel model = random(random, 1, kind).about(trial == 1 ? "reinsurer" : "insurer");
            Question question = Question.of(model, new double[] {model.capital()}, new double[] {1, 3})
                    .withEvents(List.of("insurer", "reinsurer", "any", "at-least-2", "survival"));
            double span = kind < 3 ? 0.04 : 0.3;
            Map<String, Estimate> coarse = rows(solver(), question.withOptions(Options.NONE.with("span", span)));
            Map<String, Estimate> fine = rows(solver(), question.withOptions(Options.NONE.with("span", span / 2)));
            rows(new SimulationSolver(), question.withOptions(Options.NONE.with("paths", 100_000)))
                    .forEach((key, simulated) -> {
                        double lower = fine.get(key).lower().orElseThrow();
                        double upper = fine.get(key).upper().orElseThrow();
                        assertThat(lower)
                                .as(key)
                                .isGreaterThanOrEqualTo(coarse.get(key).lower().orElseThrow() - 1e-8);
                        assertThat(upper)
                                .as(key)
                                .isLessThanOrEqualTo(coarse.get(key).upper().orElseThrow() + 1e-8);
                        assertThat(simulated.probability())
                                .as(key)
                                .isBetween(lower - simulated.error(), upper + simulated.error());
                    });
        }
    }

    @Test
    void aJointPoissonSumOfTenThousandClaimsIsExactOnItsLattice() {
        JointLoss.Table ones = new JointLoss.Table(List.of(List.of(1.0)), List.of(1.0));
        PeriodModel model = PeriodModel.of(
                List.of(new PeriodModel.Risk("only", 100, List.of(10_000.0), 0)),
                List.of(new JointLoss.Compound(10_000, ones)),
                5);
        Estimate found = rows(solver(), Question.of(model, new double[] {100}, new double[] {1}))
                .get("any1.0");
        assertThat(found.probability()).isCloseTo(Gamma.regularizedGammaP(10_101, 10_000), within(found.error()));
        assertThat(found.error()).isLessThan(1e-8);
    }

    private Estimate afterOnePeriod(Law loss, double capital, double span) {
        PeriodModel model = PeriodModel.of(
                List.of(new PeriodModel.Risk("only", 0, List.of(0.0), 0)),
                List.of(new JointLoss.Independent(List.of(loss))),
                1);
        return solver().answer(
                        Question.of(model, new double[] {capital}, new double[] {1})
                                .withOptions(Options.NONE.with("span", span)),
                        Control.NONE)
                .rows()
                .get(0);
    }

    @Test
    void theBoundsHoldWithTheCapitalOnALatticePointAndFarInTheTail() {
        Law narrow = LAWS.lognormal(Math.log(1000), 1e-3);
        assertThat(afterOnePeriod(narrow, 1000, 1).upper().orElseThrow()).isGreaterThanOrEqualTo(0.5);
        assertThat(afterOnePeriod(narrow, 1010, 1).upper().orElseThrow())
                .isGreaterThanOrEqualTo(narrow.survival(1010))
                .isPositive();
    }

    @Test
    void declinesBeforeAllocatingAndNamesASpanThatFits() {
        Question question = Question.of(random(new SplittableRandom(1), 1, 3), new double[] {1}, new double[] {3});
        String reason = solver().declines(question.withOptions(Options.NONE.with("span", 1e-5)))
                .orElseThrow();
        String span = reason.replaceAll(".*--span (\\S+) would fit", "$1");
        assertThat(solver().declines(question.withOptions(Options.NONE.with("span", span))))
                .isEmpty();
    }
}
