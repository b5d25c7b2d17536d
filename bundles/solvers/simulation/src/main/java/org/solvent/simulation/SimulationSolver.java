package org.solvent.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.solvent.api.BadInputException;
import org.solvent.api.Named;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.paths.Paths;
import org.solvent.api.paths.SamplePaths;
import org.solvent.api.paths.Simulator;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.api.solver.SolverOption;

/** Monte Carlo for any model that has registered {@link Paths}. It ranks last, and serves as a check on the others. */
@Component(service = Solver.class)
@Named("simulation")
@ServiceRanking(0)
public final class SimulationSolver implements Simulator {
    private static final double DEFAULT_TOLERANCE = 1e-3;
    private static final String RELATIVE = "relative-error";

    /** The runtime keeps it sorted, with the highest ranking last. */
    @Reference(service = Paths.class)
    private volatile List<Paths<?>> registered = List.of();

    /** Creates the component, which knows the paths that are registered and no others. */
    @Activate
    public SimulationSolver(BundleContext unused) {}

    /** Creates a simulator outside the framework, for tests and benchmarks, with this bundle's paths and any others. */
    public SimulationSolver(Paths<?>... further) {
        registered = Stream.concat(
                        Stream.of(
                                new RenewalPaths(),
                                new TrendPaths(),
                                new CyclePaths(),
                                new DependentPaths(),
                                new TreatyPaths(),
                                new PeriodPaths(),
                                new BailoutPaths()),
                        Arrays.stream(further))
                .toList();
    }

    @Override
    public List<SolverOption> options() {
        return List.of(
                new SolverOption("paths", "N", "Simulate exactly N paths, whatever the tolerance."),
                new SolverOption(
                        RELATIVE,
                        "R",
                        "For rare ruin in a renewal model: simulate until the error is this share of it."),
                new SolverOption("seed", "S", "The seed of the random numbers (default: 1)."));
    }

    private Optional<String> unlessPlanned(Question question, Function<Plan<?>, Optional<String>> obstacle) {
        return Plan.of(question.model(), registered)
                .map(obstacle)
                .orElseGet(() -> Optional.of("no bundle says how to draw the paths of "
                        + question.model().kind() + " models"));
    }

    private Plan<?> plan(Question question) {
        return Plan.of(question.model(), registered).orElseThrow();
    }

    @Override
    public Optional<String> declines(Question question) {
        if (question.options().has(RELATIVE)) {
            return question.model() instanceof RenewalModel model
                    ? new RareEvents(model, question.discount(), Control.NONE).obstacle(question)
                    : Optional.of("--relative-error is for renewal models");
        }
        return unlessPlanned(question, plan -> plan.declines(question).or(() -> obstacle(plan, question)));
    }

    private static Optional<String> obstacle(Plan<?> plan, Question question) {
        if (question.discount() > 0 && asksForSurvival(plan, question)) {
            return Optional.of("it gives no discounted survival");
        }
        // A tighter tolerance is tried for as long as the budget lasts, and a note says if it is missed.
        double tolerance = Math.max(DEFAULT_TOLERANCE, question.options().tolerance(DEFAULT_TOLERANCE));
        double fewest = Math.max(Effort.FEWEST_PATHS, Interval.pathsFor(Effort.USUAL_RUIN, tolerance));
        for (Question part : byHorizon(plan, question)) {
            if (!plan.isRuinCertain(part)) {
                Optional<String> obstacle = walk(plan, part)
                        .map(stopped -> Effort.of(question.options())
                                .tooLong(
                                        stopped.walk(),
                                        fewest * (stopped.walk().sharesCapitals() ? 1 : part.capitals().length)))
                        .orElse(Optional.of("with heavy tails or unprofitable stretches, an endless path cannot be cut"
                                + " short safely; ask for a finite horizon"));
                if (obstacle.isPresent()) {
                    return obstacle;
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public Answer<Estimate> answer(Question question, Control control) {
        Options options = question.options();
        Effort effort = Effort.of(options);
        if (options.has(RELATIVE)) {
            return rare(question, effort.seed(), control);
        }
        Plan<?> plan = plan(question);
        List<Question> parts = byHorizon(plan, question).stream()
                .flatMap(part -> byCapital(plan, part))
                .toList();
        List<Estimate> rows = new ArrayList<>();
        for (int k = 0; k < parts.size(); k++) {
            rows.addAll(estimates(
                    plan, parts.get(k), effort, control.part((double) k / parts.size(), (k + 1.0) / parts.size())));
        }
        Answer<Estimate> answer = finished(Answer.of(rows), question);
        return effort.paths().isPresent()
                ? answer
                : answer.withOption(Options.TOLERANCE, options.tolerance(DEFAULT_TOLERANCE));
    }

    private static List<Estimate> estimates(Plan<?> plan, Question part, Effort effort, Control control) {
        if (plan.isRuinCertain(part)) {
            return Arrays.stream(part.capitals())
                    .mapToObj(capital -> Estimate.of(capital, Double.POSITIVE_INFINITY, 1, 0))
                    .flatMap(row -> part.events().stream().map(row::forEvent))
                    .toList();
        }
        Plan.Stopped stopped = walk(plan, part).orElseThrow();
        RuinSimulation simulation = new RuinSimulation(stopped, part, effort.seed());
        if (effort.paths().isPresent()) {
            simulation.runTo(effort.paths().getAsLong(), control);
        } else {
            simulation.runToTolerance(
                    part.options().tolerance(DEFAULT_TOLERANCE), effort.mostPaths(stopped.walk()), control);
        }
        return simulation.estimates(plan.paths()::isSurvival);
    }

    private <R> Answer<R> finished(Answer<R> answer, Question question) {
        Answer<R> all = answer.withOption("seed", Effort.of(question.options()).seed());
        for (String note : plan(question).notes(question)) {
            all = all.withNote(note);
        }
        return all;
    }

    private static Answer<Estimate> rare(Question question, long seed, Control control) {
        double share = question.options().number(RELATIVE, 0);
        if (!(share > 0 && share < 1)) {
            throw new BadInputException(
                    "--" + RELATIVE + " is " + share + "; give a share between 0 and 1, such as 0.01");
        }
        double points = (double) question.horizons().length * question.capitals().length;
        List<Estimate> rows = new ArrayList<>();
        for (double horizon : question.horizons()) {
            for (double capital : question.capitals()) {
                Control stage = control.part(rows.size() / points, (rows.size() + 1) / points);
                rows.add(new RareEvents((RenewalModel) question.model(), question.discount(), stage)
                        .estimate(capital, horizon, share, seed));
            }
        }
        Answer<Estimate> answer = Answer.of(rows).withOption("seed", seed);
        return rows.stream().allMatch(row -> row.error() <= share * row.probability())
                ? answer
                : answer.withNote("the relative error of " + share + " was not reached everywhere");
    }

    private static boolean asksForSurvival(Plan<?> plan, Question question) {
        return question.events().stream().anyMatch(plan.paths()::isSurvival);
    }

    /** The finite horizons, which share their paths unless what is left at the end matters, and the infinite one. */
    private static List<Question> byHorizon(Plan<?> plan, Question question) {
        boolean apart = asksForSurvival(plan, question);
        return Arrays.stream(question.horizons())
                .boxed()
                .collect(Collectors.groupingBy(
                        horizon -> apart || horizon.isInfinite() ? horizon : 0, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(some -> question.at(
                        question.capitals(),
                        some.stream().mapToDouble(Double::doubleValue).toArray()))
                .toList();
    }

    private static Stream<Question> byCapital(Plan<?> plan, Question part) {
        return plan.isRuinCertain(part) || walk(plan, part).orElseThrow().walk().sharesCapitals()
                ? Stream.of(part)
                : Arrays.stream(part.capitals()).mapToObj(capital -> part.at(new double[] {capital}, part.horizons()));
    }

    private static Optional<Plan.Stopped> walk(Plan<?> plan, Question part) {
        return plan.walk(part, part.options().tolerance(DEFAULT_TOLERANCE) / Effort.CUT_OFFS_IN_A_TOLERANCE);
    }

    private static SinglePaths singlePaths(Plan<?> plan, Question question) {
        return new SinglePaths(plan, question, Effort.of(question.options()));
    }

    @Override
    public Optional<String> declinesAtRuin(Question question) {
        return unlessPlanned(question, plan -> singlePaths(plan, question).declinesAtRuin());
    }

    @Override
    public Answer<Statistic> atRuin(Question question, double[] levels, Control control) {
        return finished(singlePaths(plan(question), question).atRuin(levels, control), question);
    }

    @Override
    public Optional<String> declinesPaths(Question question) {
        return unlessPlanned(question, plan -> singlePaths(plan, question).declinesPaths());
    }

    @Override
    public Answer<Dividends> dividends(Question question, Control control) {
        return finished(singlePaths(plan(question), question).dividends(control), question);
    }

    @Override
    public Answer<SamplePaths.Point> samplePaths(Question question, SamplePaths request, Control control) {
        return finished(singlePaths(plan(question), question).samplePaths(request.count(), control), question);
    }
}
