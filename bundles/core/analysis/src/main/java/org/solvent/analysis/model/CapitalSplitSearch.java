package org.solvent.analysis.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.ModelAnalysis;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.model.BailoutModel;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;

/** One search for the subsidiary's share of the free capital: a coarse grid, then halved steps about the best. */
final class CapitalSplitSearch {
    /** The best share often lies at an end, and there may be a dip within, so the whole range is looked at first. */
    private static final int GRID_STEPS = 8;

    /** Finds the share to 3e-5, past which a smooth minimum is flat to within any solver's error. */
    private static final int MOST_HALVINGS = 12;

    private static final int MOST_TRIALS = GRID_STEPS + 1 + 2 * MOST_HALVINGS;

    private final Engine engine;
    private final BailoutModel group;
    private final BailoutModel.Subsidiary subsidiary;
    private final double free;
    private final double horizon;
    private final Options options;
    private final NavigableMap<Double, Result<Estimate>> byShare = new TreeMap<>();

    private record Division(Result<Estimate> parent, double subsidiaryCapital) implements ModelAnalysis.CapitalSplit {}

    CapitalSplitSearch(Engine engine, Model model, double total, double horizon, Options options) {
        if (!(model instanceof BailoutModel bailout) || bailout.subsidiaries().size() != 1) {
            throw new BadInputException("there is nothing to split; give a bailout model with one subsidiary");
        }
        this.engine = engine;
        this.horizon = horizon;
        this.options = options;
        group = bailout;
        subsidiary = bailout.subsidiaries().get(0);
        free = total - subsidiary.floor();
        if (!(free >= 0 && Double.isFinite(free))) {
            throw new BadInputException("--total is " + total
                    + "; give a finite amount of at least the subsidiary's floor of " + subsidiary.floor());
        }
    }

    ModelAnalysis.CapitalSplit search(Run run) {
        for (int k = 0; k <= GRID_STEPS; k++) {
            attempt((double) k / GRID_STEPS, run);
        }
        for (int halvings = 1; halvings <= MOST_HALVINGS; halvings++) {
            double step = Math.scalb(1.0 / GRID_STEPS, -halvings);
            double share = best().getKey();
            attempt(Math.max(0, share - step), run);
            attempt(Math.min(1, share + step), run);
            if (isFlatAboutTheBest(step)) {
                break;
            }
        }
        Result<Estimate> winner = best().getValue();
        double seconds = byShare.values().stream().mapToDouble(Result::seconds).sum();
        return new Division(
                new Result<>(winner.rows(), winner.notes(), winner.solver(), winner.options(), seconds),
                subsidiary.floor() + best().getKey() * free);
    }

    private Map.Entry<Double, Result<Estimate>> best() {
        return Collections.min(byShare.entrySet(), Comparator.comparingDouble(entry -> ruin(entry.getValue())));
    }

    private boolean isFlatAboutTheBest(double step) {
        double share = best().getKey();
        DoubleSummaryStatistics nearby = byShare.subMap(share - step, true, share + step, true).values().stream()
                .mapToDouble(CapitalSplitSearch::ruin)
                .summaryStatistics();
        return nearby.getMax() - nearby.getMin()
                <= best().getValue().rows().get(0).error();
    }

    private static double ruin(Result<Estimate> result) {
        return result.rows().get(0).probability();
    }

    private void attempt(double share, Run run) {
        if (byShare.containsKey(share)) {
            return;
        }
        List<BailoutModel.Subsidiary> funded = List.of(new BailoutModel.Subsidiary(
                subsidiary.business(),
                subsidiary.floor() + share * free,
                subsidiary.floor(),
                subsidiary.proportional(),
                subsidiary.fixed()));
        Model divided = group.ownBusiness()
                .map(parent -> BailoutModel.of(parent, funded))
                .orElseGet(() -> BailoutModel.of(group.premium(), funded));
        Question question = Question.of(divided, new double[] {(1 - share) * free}, new double[] {horizon});
        Control part = run.control().part((double) byShare.size() / MOST_TRIALS, (byShare.size() + 1.0) / MOST_TRIALS);
        byShare.put(share, engine.ruin(question.withOptions(options), run.withControl(part)));
    }
}
