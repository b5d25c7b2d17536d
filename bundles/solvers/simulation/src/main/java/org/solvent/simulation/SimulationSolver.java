package org.solvent.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.solvent.api.BadInputException;
import org.solvent.api.Named;
import org.solvent.api.model.PeriodModel;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.api.solver.SolverOption;

/** Monte Carlo for any law. It ranks last, and serves as a check on the others. */
@Component
@Named("simulation")
@ServiceRanking(0)
public final class SimulationSolver implements Solver {
    private static final double DEFAULT_TOLERANCE = 1e-3;
    private static final String RELATIVE = "relative-error";
    private static final long DEFAULT_SEED = 1;
    private static final long MOST_PATHS = 1_000_000_000_000L;
    private static final long FEWEST_PATHS = 1_000;
    /** Without --paths, about half a minute of work. */
    private static final double CLAIM_BUDGET = 5e9;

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

    @Override
    public Optional<String> declines(Question question) {
        if (question.events().contains(PeriodModel.CONDITIONAL)
                || (question.events().contains(PeriodModel.SURVIVAL) && question.discount() > 0)) {
            return Optional.of("it gives no conditional or discounted survival");
        }
        if (question.options().has(RELATIVE)) {
            return question.model() instanceof RenewalModel model
                    ? new RareEvents(model, question.discount(), Control.NONE).obstacle(question.horizons()[0])
                    : Optional.of("--relative-error is for renewal models");
        }
        Plan plan = Plan.of(question).orElse(null);
        if (plan == null) {
            return Optional.of("it does not answer " + question.model().kind() + " models");
        }
        for (Question part : split(question)) {
            if (isCertain(plan, part)) {
                continue;
            }
            Optional<Double> length = walk(plan, part).map(Walk::claimsPerPath);
            if (length.isEmpty()) {
                return Optional.of("with heavy tails or unprofitable stretches, an endless path cannot be cut short"
                        + " safely; ask for a finite horizon");
            }
            if (length.get() * FEWEST_PATHS > CLAIM_BUDGET
                    && !question.options().has("paths")) {
                return Optional.of(String.format(
                        Locale.ROOT, "a path has about %.2g claims; give --paths to simulate even so", length.get()));
            }
        }
        return Optional.empty();
    }

    @Override
    public Answer<Estimate> answer(Question question, Control control) {
        Plan plan = Plan.of(question).orElseThrow();
        Options options = question.options();
        long seed = options.whole("seed", DEFAULT_SEED, Long.MIN_VALUE, Long.MAX_VALUE);
        if (options.has(RELATIVE)) {
            return rare(question, seed, control);
        }
        List<Estimate> rows = new ArrayList<>();
        for (Question part : split(question)) {
            if (isCertain(plan, part)) {
                for (double capital : part.capitals()) {
                    part.events()
                            .forEach(event -> rows.add(Estimate.of(capital, Double.POSITIVE_INFINITY, 1, 0)
                                    .forEvent(event)));
                }
                continue;
            }
            Walk walk = walk(plan, part).orElseThrow();
            Simulation simulation = new Simulation(walk, part, seed, control);
            if (options.has("paths")) {
                simulation.runTo(options.whole("paths", 0, 1, MOST_PATHS));
            } else {
                simulation.runToTolerance(
                        options.tolerance(DEFAULT_TOLERANCE), (long) (CLAIM_BUDGET / walk.claimsPerPath()));
            }
            rows.addAll(simulation.estimates());
        }
        Answer<Estimate> answer = Answer.of(rows).withOption("seed", seed);
        return options.has("paths")
                ? answer
                : answer.withOption(Options.TOLERANCE, options.tolerance(DEFAULT_TOLERANCE));
    }

    private static Answer<Estimate> rare(Question question, long seed, Control control) {
        double share = question.options().number(RELATIVE, 0);
        if (!(share > 0 && share < 1)) {
            throw new BadInputException(
                    "--" + RELATIVE + " is " + share + "; give a share between 0 and 1, such as 0.01");
        }
        RareEvents estimators = new RareEvents((RenewalModel) question.model(), question.discount(), control);
        List<Estimate> rows = new ArrayList<>();
        for (double horizon : question.horizons()) {
            Arrays.stream(question.capitals())
                    .forEach(capital -> rows.add(estimators.estimate(capital, horizon, share, seed)));
        }
        Answer<Estimate> answer = Answer.of(rows).withOption("seed", seed);
        return rows.stream().allMatch(row -> row.error() <= share * row.probability())
                ? answer
                : answer.withNote("the relative error of " + share + " was not reached everywhere");
    }

    /** The finite horizons, which share their paths unless what is left at the end matters, and the infinite one. */
    private static List<Question> split(Question question) {
        boolean apart = question.events().contains(PeriodModel.SURVIVAL);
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

    private static boolean isUltimate(Question part) {
        return Double.isInfinite(part.horizons()[0]);
    }

    private static boolean isCertain(Plan plan, Question part) {
        return isUltimate(part) && part.discount() == 0 && plan.isRuinCertain();
    }

    private static Optional<Walk> walk(Plan plan, Question part) {
        double[] horizons = part.horizons();
        return isUltimate(part)
                ? plan.ultimate(part, part.options().tolerance(DEFAULT_TOLERANCE) / 20)
                : Optional.of(plan.finite(horizons[horizons.length - 1]));
    }
}
