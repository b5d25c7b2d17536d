package org.solvent.commands.verbs;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.Result;
import org.solvent.api.model.BailoutModel;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Cells;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(footer = "solvent split examples/bailout.yaml --total 8 --horizon 20")
final class SplitVerb extends Verb {
    private static final int GRID = 8;
    private static final int MOST_HALVINGS = 12;

    @Mixin
    ModelInput model = new ModelInput();

    @Option(
            names = "--total",
            required = true,
            paramLabel = "X",
            description = "The capital of parent and subsidiary together.")
    String total = "";

    @Option(names = "--horizon", paramLabel = "T", description = "The horizon, or inf (default: inf).")
    String horizon = "inf";

    @Mixin
    Solving solving = new Solving();

    @Override
    void run(Context context) {
        if (!(model.build(context).model() instanceof BailoutModel group)
                || group.subsidiaries().size() != 1) {
            throw new BadInputException(
                    model.file + ": there is nothing to split; give a bailout model with one subsidiary");
        }
        double floor = group.subsidiaries().get(0).floor();
        double free = NumberList.number("--total", total) - floor;
        if (!(free >= 0 && Double.isFinite(free))) {
            throw new BadInputException(
                    "--total is " + total + "; give at least the subsidiary's floor of " + Cells.brief(floor));
        }
        NavigableMap<Double, Result<Estimate>> tried = new TreeMap<>();
        DoubleConsumer attempt =
                share -> tried.computeIfAbsent(Math.max(0, Math.min(1, share)), own -> ask(context, group, free, own));
        IntStream.rangeClosed(0, GRID).forEach(k -> attempt.accept((double) k / GRID));
        double best = best(tried);
        for (int halvings = 1; halvings <= MOST_HALVINGS; halvings++) {
            double step = Math.scalb(1.0 / GRID, -halvings);
            attempt.accept(best - step);
            attempt.accept(best + step);
            best = best(tried);
            DoubleSummaryStatistics nearby = tried.subMap(best - step, true, best + step, true).values().stream()
                    .mapToDouble(result -> result.rows().get(0).probability())
                    .summaryStatistics();
            if (nearby.getMax() - nearby.getMin()
                    <= Objects.requireNonNull(tried.get(best)).rows().get(0).error()) {
                break;
            }
        }
        Result<Estimate> winner = Objects.requireNonNull(tried.remove(best));
        tried.values().forEach(result -> context.report().addSeconds(result.seconds()));
        Rows.table(winner, Rows::of)
                .with("subsidiaryCapital", floor + best * free)
                .addTo(context.report());
        context.report().close("The parent keeps `capital`, and the subsidiary starts with `subsidiaryCapital`.");
    }

    private static double best(Map<Double, Result<Estimate>> tried) {
        return Collections.min(
                        tried.entrySet(),
                        Comparator.comparingDouble(
                                entry -> entry.getValue().rows().get(0).probability()))
                .getKey();
    }

    private Result<Estimate> ask(Context context, BailoutModel group, double free, double share) {
        BailoutModel.Subsidiary own = group.subsidiaries().get(0);
        List<BailoutModel.Subsidiary> funded = List.of(new BailoutModel.Subsidiary(
                own.business(), own.floor() + share * free, own.floor(), own.proportional(), own.fixed()));
        Model changed = group.ownBusiness()
                .map(parent -> BailoutModel.of(parent, funded))
                .orElseGet(() -> BailoutModel.of(group.premium(), funded));
        Question question = Question.of(
                changed, new double[] {(1 - share) * free}, new double[] {NumberList.number("--horizon", horizon)});
        return context.engine().ruin(question.withOptions(solving.options(context)), solving.run(context));
    }
}
