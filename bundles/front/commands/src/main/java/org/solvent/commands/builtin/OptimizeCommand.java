package org.solvent.commands.builtin;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.analysis.ModelAnalysis;
import org.solvent.api.analysis.Scenario;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Option;
import org.solvent.api.command.Output;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;
import org.solvent.api.engine.Result;
import org.solvent.api.solver.Estimate;
import org.solvent.commands.output.Cells;
import org.solvent.commands.shared.RuinCharts;
import org.solvent.commands.shared.RuinOptions;
import org.solvent.commands.shared.SettingCharts;
import org.solvent.commands.shared.SweepRecord;

/** {@code optimize}. */
@Component
@Named("optimize")
@CommandInfo(summary = "The setting on a grid at which ruin is least likely.", order = 50)
public final class OptimizeCommand implements Command {
    private static final Option<Double> MIN_PROFIT = Option.number(
            "min-profit", "X", "Consider only settings that leave the insurer this expected profit per unit of time.");
    private static final Option<Boolean> ALL =
            Option.flag("all", "Show the whole grid, and not only the best setting.");

    private final ModelAnalysis analysis;

    @Activate
    public OptimizeCommand(@Reference ModelAnalysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public Syntax syntax() {
        return Syntax.ofModel(
                        "solvent optimize examples/stop-loss.yaml --vary reinsurer.premium=0.01:1.04:0.01 --horizon 2 --span 0.01")
                .with(RuinOptions.QUESTION)
                .with(MIN_PROFIT, ALL)
                .with(Syntax.Trait.SWEEPS, Syntax.Trait.REPORTS, Syntax.Trait.SOLVES);
    }

    @Override
    public void run(Invocation call) {
        Output output = call.output();
        boolean all = call.get(ALL);
        SweepRecord<Estimate> record = new SweepRecord<>(call);
        DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
        ModelAnalysis.Optimum optimum = analysis.optimize(
                call.document(),
                call.scenarios(),
                RuinOptions.questions(call).andThen(RuinOptions.oneEvent(call, model -> "any")),
                call.find(MIN_PROFIT).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                call.run(),
                candidate -> {
                    Scenario<Result<Estimate>> scenario = candidate.scenario();
                    scenario.built().notes().forEach(output::note);
                    record.keep(scenario);
                    seconds.accept(scenario.answer().seconds());
                    if (all) {
                        output.credit(scenario.answer());
                        output.row(row(call, scenario, candidate.isEligible()));
                    }
                });
        Scenario<Result<Estimate>> best = optimum.best();
        Row row = row(call, best, true);
        if (!all) {
            output.credit(best.answer());
            output.addSeconds(seconds.getSum() - best.answer().seconds());
            output.row(row);
        }
        output.field("best", row);
        output.field("model", best.built().definition());
        output.field("failed", optimum.sweep().failed());
        optimum.sweep().notes().forEach(output::note);
        if (optimum.isTied()) {
            output.note("another setting is as good as this one to within their errors");
        }
        output.footer("Best of " + call.scenarios().size() + " settings"
                + (optimum.ineligible() > 0 ? " (" + optimum.ineligible() + " leave too little profit)" : "") + ": "
                + Cells.brief(best.settings()));
        call.report(page -> {
            page.title(
                            "The best setting in " + call.modelName(),
                            "This is the best setting. "
                                    + RuinCharts.sentence(best.answer().rows().get(0), best.settings()))
                    .table(List.of(row));
            record.admitOmissions(page);
            page.charts("The whole grid", SettingCharts.ofRuin(record.points()));
        });
    }

    private static Row row(Invocation call, Scenario<Result<Estimate>> scenario, boolean eligible) {
        Row row = Row.from(scenario.answer().rows().get(0))
                .withSolver(scenario.answer().solver());
        OptionalDouble profit = scenario.built().model().expectedProfit();
        row = (profit.isPresent() ? row.with("expectedProfit", profit.getAsDouble()) : row)
                .withSettings(scenario.settings());
        return call.get(ALL) && call.has(MIN_PROFIT) ? row.with("eligible", eligible) : row;
    }
}
