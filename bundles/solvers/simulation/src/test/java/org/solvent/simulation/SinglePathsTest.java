package org.solvent.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.BailoutModel;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.DependentModel;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TreatyModel;
import org.solvent.api.model.TrendModel;
import org.solvent.api.paths.PathRecord;
import org.solvent.api.paths.Paths;
import org.solvent.api.paths.SamplePaths;
import org.solvent.api.paths.Simulator;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.AtRuinSolver.Statistic;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.distributions.LawService;
import org.solvent.distributions.PhaseTypeService;

/** The deficit, the causes of ruin, dividends and sample paths, for built-in kinds and an outside one. */
class SinglePathsTest {
    private static final Laws LAWS = new LawService();
    private static final Law UNIT = new PhaseTypeService().exponential(1);
    private static final RenewalModel CLASSICAL = RenewalModel.of(UNIT, UNIT, 1.25);
    private static final double FOREVER = Double.POSITIVE_INFINITY;

    private final SimulationSolver simulator = new SimulationSolver(new AnnuityPaths());

    /** Pays dividends at the rate 1 until an exponential time whose mean is the capital. A quarter of ruin creeps. */
    private record Annuity() implements Model {
        @Override
        public String kind() {
            return "annuity";
        }

        @Override
        public double typicalAmount() {
            return 1;
        }
    }

    private record AnnuityPaths() implements Paths<Annuity> {
        @Override
        public Class<Annuity> modelType() {
            return Annuity.class;
        }

        @Override
        public Walk finite(Annuity model, Question question, double end) {
            return new AnnuityWalk(end, question.discount());
        }
    }

    private record AnnuityWalk(double end, double discount) implements Walk {
        @Override
        public Walker walker(RandomGenerator random, Control control) {
            return records -> {
                double time = records[0].capital() * random.nextExponential();
                records[0].dividends(discount == 0 ? 0 : -Math.expm1(-discount * Math.min(time, end)) / discount);
                if (time <= end) {
                    boolean creeps = random.nextDouble() < 0.25;
                    records[0].ruin(time, creeps ? 0 : 1, creeps ? "creeping" : PathRecord.CLAIM);
                }
            };
        }

        @Override
        public double claimsPerPath() {
            return 1;
        }

        @Override
        public boolean sharesCapitals() {
            return false;
        }

        @Override
        public List<String> causes() {
            return List.of(PathRecord.CLAIM, "creeping");
        }
    }

    private static Question question(Model model, double horizon, double... capitals) {
        return Question.of(model, capitals, new double[] {horizon}).withOptions(Options.NONE.with("paths", 40_000));
    }

    /** Each has exponential claims of mean 1, and so a deficit of the same law. */
    private static List<Model> builtIn() {
        Treaty half = Treaty.quotaShare(0.5);
        Law gross = new PhaseTypeService().exponential(0.5);
        TreatyModel.Party party = new TreatyModel.Party(1, 1.25, UNIT);
        return List.of(
                CLASSICAL,
                CycleModel.of(CLASSICAL),
                DependentModel.of(CLASSICAL),
                TrendModel.withPremium(UNIT, new TrendModel.Intensity(List.of(1.0, 0.1), 0, FOREVER), 1.25),
                TreatyModel.of(gross, UNIT, half, party, party),
                BailoutModel.of(0.3, List.of(new BailoutModel.Subsidiary(CLASSICAL, 0, 0, 1, Optional.empty()))));
    }

    @Test
    void theDeficitUnderExponentialClaimsIsExponentialInEveryKind() {
        for (Model model : builtIn()) {
            List<Statistic> rows = simulator
                    .atRuin(question(model, 6, 1), new double[] {0.9}, Control.NONE)
                    .rows();
            assertThat(rows).extracting(Statistic::quantity).containsExactly("deficit", "deficit", "time", "time");
            assertThat(rows.get(0).value())
                    .as(model.kind())
                    .isCloseTo(1, within(Math.min(0.05, rows.get(0).error())));
            assertThat(rows.get(1).value())
                    .as(model.kind())
                    .isCloseTo(Math.log(10), within(Math.min(0.15, rows.get(1).error())));
        }
    }

    @Test
    void aDeficitWithNoVarianceHasQuantilesAndNoMean() {
        Model heavy = RenewalModel.of(LAWS.pareto(1.3, 1), UNIT, 4);
        assertThat(simulator
                        .atRuin(question(heavy, 3, 2), new double[] {0.5}, Control.NONE)
                        .rows())
                .filteredOn(row -> row.quantity().equals("deficit"))
                .singleElement()
                .matches(row -> row.level().isPresent());
    }

    @Test
    void anOutsideKindGivesRuinItsCausesAndDividends() {
        for (Estimate row : simulator
                .answer(question(new Annuity(), FOREVER, 1, 4).withDiscount(0.5), Control.NONE)
                .rows()) {
            assertThat(row.probability()).isCloseTo(1 / (1 + 0.5 * row.capital()), within(row.error()));
        }
        Statistic creeping = simulator
                .atRuin(question(new Annuity(), 2, 1), new double[0], Control.NONE)
                .rows()
                .get(3);
        assertThat(creeping.quantity()).isEqualTo("caused-by-creeping");
        assertThat(creeping.value()).isCloseTo(0.25, within(creeping.error()));
        Question dividends =
                question(new Annuity(), FOREVER, 1, 4).withDiscount(0.5).withOptions(Options.NONE);
        assertThat(simulator.dividends(dividends, Control.NONE).rows())
                .hasSize(2)
                .allSatisfy((Simulator.Dividends row) -> {
                    assertThat(row.value()).isCloseTo(1 / (0.5 + 1 / row.capital()), within(row.error()));
                    assertThat(row.error()).isLessThan(6e-3 * row.value());
                });
    }

    @Test
    void aSamplePathRunsFromTheCapitalToRuinOrTheHorizon() {
        for (Model model : builtIn()) {
            Map<Integer, List<SamplePaths.Point>> paths =
                    simulator.samplePaths(question(model, 6, 2), SamplePaths.of(40), Control.NONE).rows().stream()
                            .collect(Collectors.groupingBy(SamplePaths.Point::path));
            assertThat(paths).hasSize(40);
            for (List<SamplePaths.Point> path : paths.values()) {
                SamplePaths.Point last = path.get(path.size() - 1);
                assertThat(path.get(0).capital()).isEqualTo(2);
                assertThat(path).extracting(SamplePaths.Point::time).isSorted();
                assertThat(path.subList(0, path.size() - 1)).allMatch(point -> point.capital() >= 0);
                assertThat(last.capital() < 0 || last.time() == 6)
                        .as("%s ends at %s", model.kind(), last)
                        .isTrue();
            }
        }
    }

    @Test
    void aLongPathIsThinnedAndKeepsItsLowestPoint() {
        PathTrace trace = new PathTrace(0, 1);
        for (int k = 0; k <= 100_000; k++) {
            trace.add(k / 1e5, k == 31_416 ? -7 : Math.sin(k));
        }
        assertThat(trace.points()).hasSizeLessThan(1_010).contains(new SamplePaths.Point(0, 0.31416, -7));
    }

    @Test
    void aLargeBookIsDeclinedWithWhatWouldWork() {
        Model motor = RenewalModel.of(UNIT, new PhaseTypeService().exponential(1e5), 1.1e5);
        Question question = question(motor, 1, 50);
        assertThat(simulator.declines(question)).isEmpty();
        assertThat(simulator.declines(question.withOptions(Options.NONE)).orElseThrow())
                .contains("1.0e+05 claims", "--paths");
        assertThat(simulator.declinesAtRuin(question.withOptions(Options.NONE))).isPresent();
    }

    @Test
    void progressIsReportedWithinABlockOfLongPaths() {
        Queue<Double> shares = new ConcurrentLinkedQueue<>();
        Control watcher = new Control() {
            @Override
            public boolean isCancelled() {
                return false;
            }

            @Override
            public void progress(double share) {
                shares.add(share);
            }
        };
        simulator.answer(question(CLASSICAL, 1e5, 1e3).withOptions(Options.NONE.with("paths", 10)), watcher);
        assertThat(shares).hasSize(10);
        assertThat(Collections.max(shares)).isEqualTo(1);
    }
}
