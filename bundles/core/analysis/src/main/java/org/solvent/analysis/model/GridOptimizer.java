package org.solvent.analysis.model;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.ModelAnalysis;
import org.solvent.api.analysis.Scenario;
import org.solvent.api.analysis.Scenarios;
import org.solvent.api.analysis.Sweep;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;

/** One search of a grid for the setting at which an event is least likely. */
final class GridOptimizer {
    /** A profit that equals the floor on paper may fall short of it by this share, through rounding. */
    private static final double PROFIT_ROUNDING = 1e-12;

    private final Engine engine;
    private final OptionalDouble leastProfit;
    private @Nullable Scenario<Result<Estimate>> best;

    /** The lowest risk that any eligible setting but the best could truly have. */
    private double runnerUp = Double.POSITIVE_INFINITY;

    private long ineligible;

    private record Weighed(Scenario<Result<Estimate>> scenario, boolean isEligible)
            implements ModelAnalysis.Candidate {}

    private record Found(Scenario<Result<Estimate>> best, boolean isTied, long ineligible, Sweep sweep)
            implements ModelAnalysis.Optimum {}

    GridOptimizer(Engine engine, OptionalDouble leastProfit) {
        this.engine = engine;
        this.leastProfit = leastProfit;
    }

    ModelAnalysis.Optimum search(
            ModelDocument document,
            Scenarios scenarios,
            Function<Model, Question> question,
            Run run,
            Consumer<ModelAnalysis.Candidate> weighed) {
        if (scenarios.paths().isEmpty()) {
            throw new BadInputException(
                    "there is nothing to choose from; give the settings to try with --vary PATH=LIST");
        }
        Sweep sweep = new ParallelSweep<>(document, scenarios, (model, own) -> ask(question.apply(model), own))
                .run(run, scenario -> weighed.accept(weigh(scenario)));
        if (best == null) {
            throw new BadInputException("no setting leaves an expected profit of " + leastProfit.orElse(0)
                    + "; lower --min-profit, or widen the grid");
        }
        return new Found(best, runnerUp < risk(best) + error(best), ineligible, sweep);
    }

    private Result<Estimate> ask(Question question, Run run) {
        if (question.capitals().length
                        * question.horizons().length
                        * question.events().size()
                > 1) {
            throw new BadInputException("settings are compared at one point; give one --capital and one --horizon");
        }
        if (leastProfit.isPresent() && question.model().expectedProfit().isEmpty()) {
            throw new BadInputException(
                    "a " + question.model().kind() + " model has no one expected profit; leave --min-profit out");
        }
        return engine.ruin(question, run);
    }

    private ModelAnalysis.Candidate weigh(Scenario<Result<Estimate>> scenario) {
        double floor = leastProfit.orElse(Double.NEGATIVE_INFINITY);
        double profit = scenario.built().model().expectedProfit().orElse(0);
        if (leastProfit.isPresent() && !(profit >= floor - PROFIT_ROUNDING * Math.abs(floor))) {
            ineligible++;
            return new Weighed(scenario, false);
        }
        Scenario<Result<Estimate>> loser = scenario;
        if (best == null || risk(scenario) < risk(best)) {
            loser = best;
            best = scenario;
        }
        if (loser != null) {
            runnerUp = Math.min(runnerUp, risk(loser) - error(loser));
        }
        return new Weighed(scenario, true);
    }

    /** What is to be made small. */
    private static double risk(Scenario<Result<Estimate>> scenario) {
        Estimate estimate = scenario.answer().rows().get(0);
        return Events.isSurvival(estimate.event()) ? -estimate.probability() : estimate.probability();
    }

    private static double error(Scenario<Result<Estimate>> scenario) {
        return scenario.answer().rows().get(0).error();
    }
}
