package org.solvent.analysis.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.ModelAnalysis;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Regime;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;

/** The cost of ignoring that claims move the market: section 6.4 of Bargès, Loisel and Venel, for any cycle model. */
final class MarketFeedback {
    private static final String LONG_RUN_ONLY = "the waits are not exponential, so the models match in how often the"
            + " market moves in the long run, and not at every horizon";

    private MarketFeedback() {}

    private record Level(double share, Result<Estimate> result, List<Double> relativeChanges)
            implements ModelAnalysis.Feedback {}

    static List<ModelAnalysis.Feedback> compare(Engine engine, Question question, double[] shares, Run run) {
        if (!(question.model() instanceof CycleModel cycle)
                || cycle.regimes().stream().allMatch(regime -> regime.triggers().isEmpty())) {
            throw new BadInputException("claims do not move the market here; give a cycle model with triggers");
        }
        if (!Arrays.stream(shares).allMatch(share -> share >= 0 && share <= 1)) {
            throw new BadInputException("--feedback has a share out of range; give shares from 0 to 1");
        }
        boolean matchesAtEveryHorizon = cycle.regimes().stream()
                .allMatch(regime ->
                        regime.triggers().isEmpty() || regime.business().isPoisson());
        IntFunction<Run> stage =
                k -> run.withControl(run.control().part(k / (shares.length + 1.0), (k + 1) / (shares.length + 1.0)));
        Result<Estimate> asGiven = engine.ruin(question, stage.apply(0));
        List<ModelAnalysis.Feedback> levels = new ArrayList<>();
        for (double share : shares) {
            Result<Estimate> result = share == 1
                    ? asGiven
                    : engine.ruin(
                            question.withModel(cycle.map(regime -> weakened(regime, share))),
                            stage.apply(levels.size() + 1));
            levels.add(new Level(
                    share, matchesAtEveryHorizon ? result : noting(result), relativeChanges(result, asGiven)));
        }
        return List.copyOf(levels);
    }

    private static Result<Estimate> noting(Result<Estimate> result) {
        List<String> notes = new ArrayList<>(result.notes());
        notes.add(0, LONG_RUN_ONLY);
        return new Result<>(result.rows(), notes, result.solver(), result.options(), result.seconds());
    }

    private static List<Double> relativeChanges(Result<Estimate> result, Result<Estimate> asGiven) {
        return IntStream.range(0, result.rows().size())
                .mapToObj(k -> {
                    Estimate base = asGiven.rows().get(k);
                    return base.probability() > base.error()
                            ? result.rows().get(k).probability() / base.probability() - 1
                            : Double.NaN;
                })
                .toList();
    }

    /** The regime with only a share of its triggers, and spontaneous moves that make up for the rest. */
    private static Regime weakened(Regime regime, double share) {
        Map<String, Double> moves = new LinkedHashMap<>(regime.moves());
        regime.triggerChances(regime.business().claims())
                .forEach((to, chance) ->
                        moves.merge(to, (1 - share) * regime.business().frequency() * chance, Double::sum));
        List<Regime.Trigger> triggers = new ArrayList<>();
        for (Regime.Trigger trigger : share == 0 ? List.<Regime.Trigger>of() : regime.triggers()) {
            Map<String, Double> to = new LinkedHashMap<>(trigger.to());
            to.replaceAll((name, chance) -> share * chance);
            triggers.add(new Regime.Trigger(trigger.above(), to));
        }
        return regime.withTriggers(triggers).withMoves(moves);
    }
}
