package org.solvent.commands.verbs;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.Run;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.model.PeriodModel;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        footer =
                "solvent optimize examples/stop-loss.yaml --vary reinsurer.premium=0.01:1.04:0.01 --horizon 2 --span 0.01")
final class OptimizeVerb extends Verb {
    @Mixin
    ModelInput model = new ModelInput();

    @Mixin
    Scenarios scenarios = new Scenarios();

    @Mixin
    RuinInput input = new RuinInput();

    @Option(
            names = "--min-profit",
            paramLabel = "X",
            description = "Consider only settings that leave the insurer this expected profit per unit of time.")
    @Nullable
    String minProfit;

    @Option(names = "--all", description = "Show the whole grid, and not only the best setting.")
    boolean all;

    @Mixin
    ReportFile page = new ReportFile();

    @Mixin
    Solving solving = new Solving();

    private Rows.@Nullable Table best;
    /** The lowest that any setting but the best could truly be. */
    private double runnerUp = Double.POSITIVE_INFINITY;

    private long tooPoor;

    @Override
    void run(Context context) {
        Scenarios.Grid grid = scenarios.grid(context);
        if (grid.axes().isEmpty()) {
            throw new BadInputException(
                    "there is nothing to choose from; give the settings to try with --vary PATH=LIST");
        }
        double floor = minProfit == null ? Double.NEGATIVE_INFINITY : NumberList.number("--min-profit", minProfit);
        Report report = context.report();
        Function<Model, Question> questions = input.questions(solving.options(context), report);
        Run run = solving.run(context);
        ModelDocument document = model.document(context);
        page.check(context);
        ScenarioRunner runner = new ScenarioRunner(context, document, grid, (built, control) -> {
            Question question = input.focus.single(questions.apply(built), "any");
            if (question.capitals().length * question.horizons().length > 1) {
                throw new BadInputException("settings are compared at one point; give one --capital and one --horizon");
            }
            if (minProfit != null && built.expectedProfit().isEmpty()) {
                throw new BadInputException(
                        "a " + built.kind() + " model has no one expected profit; leave --min-profit out");
            }
            Rows.Table table = Rows.table(context.engine().ruin(question, run.withControl(control)), Rows::of);
            built.expectedProfit().ifPresent(profit -> table.with("expectedProfit", profit));
            return table;
        });
        runner.run(table -> consider(table, floor, report));
        Rows.Table winner = best;
        if (winner == null) {
            throw new BadInputException(
                    "no setting leaves an expected profit of " + minProfit + "; lower --min-profit, or widen the grid");
        }
        Map<String, Object> row = winner.rows().get(0);
        if (!all) {
            winner.addTo(report);
        }
        Map<?, ?> settings = (Map<?, ?>) Objects.requireNonNull(row.get("settings"));
        report.put("best", row);
        report.put("model", runner.configured(settings).build().definition());
        if (runnerUp < badness(row) + Rows.number(row, "error")) {
            report.note("another setting is as good as this one to within their errors");
        }
        report.close("Best of " + grid.size() + " settings"
                + (tooPoor > 0 ? " (" + tooPoor + " leave too little profit)" : "") + ": " + Cells.brief(settings));
        page.write(
                context,
                () -> page.open(
                                "The best setting in "
                                        + context.file(model.file).getFileName(),
                                "This is the best setting. " + Charts.sentence(row),
                                List.of(row))
                        .charts("The whole grid", Charts.settings(page.rows())));
    }

    private void consider(Rows.Table table, double floor, Report report) {
        Map<String, Object> row = table.rows().get(0);
        page.keep(table);
        boolean eligible = minProfit == null || Rows.number(row, "expectedProfit") >= floor - 1e-12 * Math.abs(floor);
        if (all) {
            (minProfit == null ? table : table.with("eligible", eligible)).addTo(report);
        }
        if (!eligible) {
            tooPoor++;
            return;
        }
        Rows.Table loser = table;
        if (best == null || badness(row) < badness(best.rows().get(0))) {
            loser = best;
            best = table;
        }
        if (loser != null) {
            runnerUp = Math.min(
                    runnerUp,
                    badness(loser.rows().get(0)) - Rows.number(loser.rows().get(0), "error"));
            report.addSeconds(all ? 0 : loser.seconds());
        }
    }

    /** Survival is to be raised, and every other event made less likely. */
    private static double badness(Map<String, Object> row) {
        boolean good =
                PeriodModel.SURVIVAL.equals(row.get("event")) || PeriodModel.CONDITIONAL.equals(row.get("event"));
        return (good ? -1 : 1) * Rows.number(row, "probability");
    }
}
