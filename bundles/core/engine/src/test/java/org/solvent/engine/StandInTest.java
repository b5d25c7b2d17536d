package org.solvent.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.solvent.engine.Engines.FOREVER;
import static org.solvent.engine.Engines.LAWS;
import static org.solvent.engine.Engines.PHASE_TYPES;
import static org.solvent.engine.Engines.of;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.law.Law;
import org.solvent.api.model.BailoutModel;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.AtRuinSolver.Statistic;
import org.solvent.api.solver.BailoutSolver.Figure;
import org.solvent.api.solver.ByClaimSolver.ClaimRuin;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;

/** The errors of {@code --approximate} hold the true model's figures, for every measure. */
class StandInTest {
    private static final Run TRANSFORM = Run.DEFAULT.withSolver("transform");
    private static final Run INVERSION = Run.DEFAULT.withSolver("inversion");

    private final SolverEngine engine = Engines.withSolvers();

    private static RenewalModel poisson(Law claims, double frequency, double loading) {
        return RenewalModel.of(claims, PHASE_TYPES.exponential(frequency), (1 + loading) * frequency * claims.mean());
    }

    private static Question approximated(Model model, double capital, double horizon, double accuracy) {
        return Question.of(model, of(capital), of(horizon)).withOptions(Options.NONE.with("approximate", accuracy));
    }

    private static Law law(SplittableRandom random, int kind) {
        double scale = Math.pow(10, random.nextDouble(-1, 4));
        return switch (kind) {
            case 0 -> LAWS.pareto(random.nextDouble(1.15, 3.5), scale);
            case 1 -> LAWS.lognormal(Math.log(scale), random.nextDouble(0.7, 2.5));
            case 2 -> LAWS.weibull(random.nextDouble(0.3, 1.3), scale);
            default -> LAWS.gamma(random.nextDouble(0.3, 2.7), 1 / scale, 0);
        };
    }

    /** The quickest solver takes the stand-in too. A longer run: {@code -Dlaws=200 -Dseed=S}. */
    @Test
    void ruinAndCapitalCoverThoseOfTheInversionSolver() {
        SplittableRandom random = new SplittableRandom(Long.getLong("seed", 15));
        int laws = Integer.getInteger("laws", 16);
        int capitals = 0;
        for (int k = 0; k < laws; k++) {
            Law claims = law(random, k % 4);
            double accuracy = Math.pow(10, -random.nextInt(2, 5));
            Model model =
                    poisson(claims, Math.pow(10, random.nextDouble(0, 5)), Math.pow(10, random.nextDouble(-2, 0)));
            for (double horizon : of(random.nextDouble(0.5, 10), FOREVER)) {
                double[] amounts = IntStream.range(-1, 10)
                        .mapToDouble(power -> power < 0 ? 0 : claims.mean() * Math.pow(10, power))
                        .toArray();
                Question rough = approximated(model, 0, horizon, accuracy).at(amounts, of(horizon));
                Question exact = rough.withOptions(Options.NONE);
                String label = claims.definition() + " " + accuracy + ", law " + k;
                List<Estimate> truth = engine.ruin(exact, INVERSION).rows();
                try {
                    List<Estimate> found = engine.ruin(rough, INVERSION).rows();
                    for (int c = 0; c < amounts.length; c++) {
                        assertThat(found.get(c).probability())
                                .as("%s: %s", label, found.get(c))
                                .isCloseTo(
                                        truth.get(c).probability(),
                                        within(found.get(c).error()
                                                + truth.get(c).error()));
                    }
                    RequiredCapital needed =
                            engine.capital(rough, 0.005, INVERSION).rows().get(0);
                    RequiredCapital known =
                            engine.capital(exact, 0.005, INVERSION).rows().get(0);
                    assertThat(needed.capital())
                            .as(label)
                            .isCloseTo(known.capital(), within(needed.error() + known.error()));
                    capitals++;
                } catch (NoSolverException declined) {
                    assertThat(declined).hasMessageContaining("stand-in");
                }
            }
        }
        assertThat(capitals)
                .as("searches that were not declined, of %d", 2 * laws)
                .isGreaterThan(laws);
    }

    @Test
    void aCapitalBeyondTheReachGetsAWideErrorAndANoteAndItsSearchIsDeclined() {
        Question question = approximated(poisson(LAWS.pareto(1.5, 2500), 200, 0.02), 1e10, FOREVER, 1e-2);
        Result<Estimate> found = engine.ruin(question, TRANSFORM);
        assertThat(found.rows().get(0).probability())
                .isCloseTo(0.024974903834353367, within(found.rows().get(0).error()));
        assertThat(found.notes()).anyMatch(note -> note.contains("beyond the stand-in's reach"));
        assertThatThrownBy(() -> engine.capital(question, 0.005, TRANSFORM))
                .isInstanceOf(NoSolverException.class)
                .hasMessageContaining("finer stand-in");
    }

    @Test
    void anInfiniteMeanIsDeclinedAtTheInfiniteHorizonOnly() {
        Model model = RenewalModel.of(LAWS.pareto(0.9, 1), PHASE_TYPES.exponential(1), 5);
        assertThatThrownBy(() -> engine.ruin(approximated(model, 10, FOREVER, 1e-3), INVERSION))
                .hasMessageContaining("mean is infinite");
        Question finite = approximated(model, 10, 2, 1e-3);
        Estimate found = engine.ruin(finite, INVERSION).rows().get(0);
        double truth = engine.ruin(finite.withOptions(Options.NONE), INVERSION)
                .rows()
                .get(0)
                .probability();
        assertThat(found.probability()).isCloseTo(truth, within(found.error()));
        assertThat(found.error()).isLessThan(2e-3);
    }

    /** From zero capital the deficit has the integrated tail's law: for Pareto claims, Pareto with the shape less 1. */
    @Test
    void theDeficitMatchesTheIntegratedTailAndAnInfiniteMeanHasNoRow() {
        for (double shape : of(4, 1.8)) {
            Question question = approximated(poisson(LAWS.pareto(shape, 3), 2, 0.3), 0, FOREVER, 1e-4);
            List<Statistic> rows = engine.atRuin(question, of(0.9), Run.DEFAULT).rows();
            Statistic quantile = row(rows, "deficit", true).orElseThrow();
            double exact = 3 * (Math.pow(0.1, -1 / (shape - 1)) - 1);
            assertThat(quantile.value()).isCloseTo(exact, within(quantile.error()));
            assertThat(quantile.error()).isLessThan(0.02 * exact);
            if (shape > 2) {
                Statistic mean = row(rows, "deficit", false).orElseThrow();
                assertThat(mean.value()).isCloseTo(3 / (shape - 2), within(Math.min(0.01, mean.error())));
                // The mean time is that deficit over the expected profit.
                Statistic time = row(rows, "time", false).orElseThrow();
                assertThat(time.value()).isCloseTo(1.5 / 0.6, within(Math.min(0.05, time.error())));
            } else {
                assertThat(rows).allMatch(row -> row.level().isPresent());
            }
        }
    }

    private static Optional<Statistic> row(List<Statistic> rows, String quantity, boolean quantile) {
        return rows.stream()
                .filter(row -> row.quantity().equals(quantity) && row.level().isPresent() == quantile)
                .findFirst();
    }

    @Test
    void ruinOnTheFirstClaimMatchesAQuadrature() {
        Law claims = LAWS.lognormal(0, 1.5);
        RenewalModel model = poisson(claims, 1, 0.2);
        int cells = 200_000;
        for (double capital : of(0, 30, 1e4)) {
            double exact = IntStream.range(0, cells)
                    .mapToDouble(k -> claims.survival(capital - model.premium() * Math.log((k + 0.5) / cells)))
                    .average()
                    .orElseThrow();
            ClaimRuin first = engine.byClaim(approximated(model, capital, FOREVER, 1e-3), 3, Run.DEFAULT)
                    .rows()
                    .get(0);
            assertThat(first.probability()).isCloseTo(exact, within(first.error()));
            assertThat(first.error()).isLessThan(0.01 * exact + 1e-8);
        }
    }

    /** After the first bailout each further one has the chance 1 / (1 + loading). */
    @Test
    void bailoutsMatchTheSubsidiarysOwnRuin() {
        RenewalModel business = poisson(LAWS.pareto(3.5, 2.5), 1, 0.5);
        Model group = BailoutModel.of(1, List.of(new BailoutModel.Subsidiary(business, 4, 0, 1, Optional.empty())));
        double chance = engine.ruin(Question.of(business, of(4), of(FOREVER)), INVERSION)
                .rows()
                .get(0)
                .probability();
        List<Figure> rows = engine.bailouts(approximated(group, 0, FOREVER, 1e-3), Run.DEFAULT)
                .rows();
        assertThat(rows).extracting(Figure::quantity).containsExactly("probability", "number", "cost");
        assertThat(rows.get(0).value())
                .isCloseTo(chance, within(Math.min(0.01, rows.get(0).error())));
        assertThat(rows.get(1).value())
                .isCloseTo(3 * chance, within(Math.min(0.03, rows.get(1).error())));
    }
}
