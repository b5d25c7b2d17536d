package org.solvent.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.solvent.api.law.PhaseType;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.distributions.PhaseTypeService;

/**
 * What every solver must do. Extend this class in a JUnit test, and return your solver. Questions that it declines
 * are passed over, but it must answer some.
 */
public abstract class SolverContract {
    private static final double ROUNDING = 1e-12;
    private static final long SEED = 20_090_301;
    private static final int RANDOM_MODELS = 8;
    private static final double[] CAPITALS = {0, 0.5, 2, 8, 25};
    private static final double[][] HORIZONS = {{0.5, 4, 20}, {Double.POSITIVE_INFINITY}};

    /** The service that builds laws, for subclasses that bring their own models. */
    protected static final PhaseTypes PHASE_TYPES = new PhaseTypeService();

    /** The solver under test. */
    protected abstract Solver solver();

    /** The options of every question. A slow solver may ask for less accuracy here. */
    protected Options options() {
        return Options.NONE;
    }

    /**
     * The models to try, with claims of about 1 times the money unit and about one claim per unit of time. The same
     * models must come back for every unit.
     */
    protected List<Model> models(double moneyUnit) {
        SplittableRandom random = new SplittableRandom(SEED);
        List<Model> models = new ArrayList<>();
        for (int k = 0; k < RANDOM_MODELS; k++) {
            PhaseType claims = PHASE_TYPES.matching(moneyUnit, moneyUnit * moneyUnit * random.nextDouble(0.2, 3));
            PhaseType waits =
                    k % 2 == 0 ? PHASE_TYPES.exponential(1) : PHASE_TYPES.matching(1, random.nextDouble(0.3, 2));
            double loading = k == 0 ? -0.2 : random.nextDouble(0.2, 1);
            models.add(RenewalModel.of(claims, waits, (1 + loading) * moneyUnit));
        }
        models.add(RandomModels.cycle(random, moneyUnit, true, CycleModel.TriggerRule.COMPONENT));
        models.add(RandomModels.cycle(random, moneyUnit, true, CycleModel.TriggerRule.SIZE));
        return models;
    }

    /** The horizons to try, in groups that are asked about together. */
    protected double[][] horizons() {
        return HORIZONS.clone();
    }

    private List<Question> questions(double moneyUnit) {
        double[] capitals =
                Arrays.stream(CAPITALS).map(capital -> capital * moneyUnit).toArray();
        List<Question> questions = models(moneyUnit).stream()
                .flatMap(model -> Arrays.stream(horizons()).map(horizons -> Question.of(model, capitals, horizons)))
                .map(question -> question.withOptions(options()))
                .filter(question -> solver().declines(question).isEmpty())
                .toList();
        assertThat(questions)
                .as("the questions that it answers; override models() if need be")
                .isNotEmpty();
        return questions;
    }

    private List<Estimate> rows(Question question) {
        return solver().answer(question, Control.NONE).rows().stream()
                .sorted(Comparator.comparing(Estimate::event)
                        .thenComparingDouble(Estimate::horizon)
                        .thenComparingDouble(Estimate::capital))
                .toList();
    }

    private double slack(Estimate a, Estimate b) {
        return ROUNDING + (solver().statesError() ? a.error() + b.error() : 0);
    }

    @Test
    public void givesOneProbabilityForEachPoint() {
        for (Question question : questions(1)) {
            List<Estimate> rows = rows(question);
            Set<List<Object>> points = new HashSet<>();
            for (Estimate row : rows) {
                assertThat(row.probability()).as("%s", row).isBetween(0.0, 1.0);
                assertThat(row.error()).as("%s", row).isNotNegative();
                assertThat(Double.isFinite(row.error()))
                        .as("a stated error in %s", row)
                        .isEqualTo(solver().statesError());
                assertThat(question.capitals()).contains(row.capital());
                assertThat(question.horizons()).contains(row.horizon());
                points.add(List.of(row.event(), row.capital(), row.horizon()));
            }
            assertThat(points)
                    .hasSameSizeAs(rows)
                    .hasSize(question.capitals().length
                            * question.horizons().length
                            * question.events().size());
        }
    }

    @Test
    public void fallsWithCapitalAndRisesWithHorizon() {
        Map<Model, List<Estimate>> byModel = new LinkedHashMap<>();
        questions(1)
                .forEach(question -> byModel.computeIfAbsent(question.model(), model -> new ArrayList<>())
                        .addAll(rows(question)));
        for (List<Estimate> rows : byModel.values()) {
            for (Estimate safer : rows) {
                for (Estimate riskier : rows) {
                    if (safer.event().equals(riskier.event())
                            && safer.capital() >= riskier.capital()
                            && safer.horizon() <= riskier.horizon()) {
                        assertThat(safer.probability())
                                .as("%s against %s", safer, riskier)
                                .isLessThanOrEqualTo(riskier.probability() + slack(safer, riskier));
                    }
                }
            }
        }
    }

    @Test
    public void isUnchangedByTheMoneyUnit() {
        List<Question> inUnits = questions(1);
        List<Question> inMillions = questions(3.7e6);
        assertThat(inMillions).hasSameSizeAs(inUnits);
        for (int q = 0; q < inUnits.size(); q++) {
            List<Estimate> expected = rows(inUnits.get(q));
            List<Estimate> actual = rows(inMillions.get(q));
            for (int k = 0; k < expected.size(); k++) {
                assertThat(actual.get(k).probability())
                        .as("%s against %s", actual.get(k), expected.get(k))
                        .isCloseTo(expected.get(k).probability(), within(slack(actual.get(k), expected.get(k))));
            }
        }
    }

    @Test
    public void statedErrorCoversKnownValues() {
        for (KnownValues.Known known : KnownValues.all()) {
            Question question = known.question().withOptions(options());
            if (solver().declines(question).isEmpty()) {
                Estimate row = rows(question).get(0);
                assertThat(Math.abs(row.probability() - known.value()))
                        .as("%s against %s from %s", row, known.value(), known.source())
                        .isLessThanOrEqualTo(row.error() + known.within());
            }
        }
    }

    @Test
    public void stopsWhenCancelled() {
        List<Question> questions = questions(1);
        Question question = questions.get(questions.size() - 1);
        assertThatThrownBy(() -> solver().answer(question, () -> true)).isInstanceOf(CancellationException.class);

        AtomicInteger checks = new AtomicInteger();
        Throwable thrown = catchThrowable(() -> solver().answer(question, () -> checks.incrementAndGet() > 2));
        assertThat(thrown instanceof CancellationException)
                .as("stopping once a later check says so")
                .isEqualTo(checks.get() > 2);
    }

    @Test
    public void givesTheSameAnswersToSeveralThreads() {
        List<Question> questions = questions(1);
        assertThat(questions.parallelStream()
                        .map(question -> rows(question).toString())
                        .toList())
                .isEqualTo(questions.stream()
                        .map(question -> rows(question).toString())
                        .toList());
    }

    @Test
    public void declinesAModelThatItDoesNotKnowWithAReason() {
        Model unknown = new Model() {
            @Override
            public String kind() {
                return "unheard-of";
            }

            @Override
            public double typicalAmount() {
                return 1;
            }
        };
        assertThat(solver().declines(Question.of(unknown, CAPITALS, HORIZONS[0])))
                .hasValueSatisfying(reason -> assertThat(reason).isNotBlank());
    }
}
