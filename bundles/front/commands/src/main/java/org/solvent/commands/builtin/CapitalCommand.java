package org.solvent.commands.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.analysis.ModelAnalysis;
import org.solvent.api.analysis.Scenario;
import org.solvent.api.command.Chart;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Page;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.engine.Result;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Cells;
import org.solvent.commands.shared.RuinCharts;
import org.solvent.commands.shared.RuinOptions;
import org.solvent.commands.shared.SettingCharts;
import org.solvent.commands.shared.SweepRecord;

/** {@code capital}. */
@Component
@Named("capital")
@CommandInfo(summary = "The least capital that holds ruin to a target probability.", order = 40)
public final class CapitalCommand implements Command {
    /** The chart runs this far past the largest capital found, so that the target is seen to be crossed. */
    private static final double CHART_MARGIN = 1.25;

    private static final int GREY = 5;

    private final Engine engine;
    private final ModelAnalysis analysis;

    @Activate
    public CapitalCommand(@Reference Engine engine, @Reference ModelAnalysis analysis) {
        this.engine = engine;
        this.analysis = analysis;
    }

    @Override
    public Syntax syntax() {
        return Syntax.ofModel("solvent capital examples/renewal.yaml --target 0.005 --horizon 1,10,inf")
                .with(RuinOptions.TARGET, RuinOptions.HORIZON, RuinOptions.CHECK, RuinOptions.PARTY, RuinOptions.EVENT)
                .with(Syntax.Trait.SWEEPS, Syntax.Trait.REPORTS, Syntax.Trait.SOLVES);
    }

    @Override
    public void run(Invocation call) {
        double target = call.get(RuinOptions.TARGET);
        Function<Model, Question> questions = RuinOptions.questions(call, model -> new double[1])
                .andThen(RuinOptions.oneEvent(call, RuinOptions::ownRuin));
        SweepRecord<RequiredCapital> record = new SweepRecord<>(call);
        List<Scenario<Result<RequiredCapital>>> unvaried = new ArrayList<>();
        call.sweep((model, run) -> analysis.capital(questions.apply(model), target, run), scenario -> {
            Result<RequiredCapital> result = scenario.answer();
            String event = questions.apply(scenario.built().model()).events().get(0);
            call.output().credit(result);
            for (RequiredCapital required : result.rows()) {
                call.output()
                        .row(Row.from(required)
                                .withSolver(result.solver())
                                .with("event", event)
                                .withSettings(scenario.settings()));
                if (required.capital() == 0 && required.error() == 0) {
                    call.output().footer("A capital of 0 means that the premium alone holds ruin to the target.");
                }
            }
            record.keep(scenario);
            if (scenario.settings().isEmpty()) {
                unvaried.add(scenario);
            }
        });
        call.report(page -> {
            page.title(
                            "Capital for " + call.modelName(),
                            sentence(record.points().get(0)))
                    .table(record.rows(Row::from));
            record.admitOmissions(page);
            page.charts("Capital by setting", SettingCharts.ofCapital(record.points()));
            unvaried.forEach(
                    only -> addCurves(page, call, questions.apply(only.built().model()), only.answer()));
        });
    }

    private static String sentence(SweepRecord.Point<RequiredCapital> point) {
        RequiredCapital required = point.value();
        return (Double.isFinite(required.capital())
                        ? "A capital of " + Cells.measured(required.capital(), required.error())
                        : "No capital")
                + " gives a probability of at most " + Cells.brief(100 * required.target()) + "% for ruin "
                + RuinCharts.within(required.horizon(), "")
                + (point.settings().isEmpty() ? "" : ", with " + Cells.brief(point.settings())) + ".";
    }

    private void addCurves(Page page, Invocation call, Question asked, Result<RequiredCapital> answered) {
        double[] found = answered.rows().stream()
                .mapToDouble(RequiredCapital::capital)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (found.length > 0) {
            Question question = asked.at(found, asked.horizons());
            double top = Math.max(
                    CHART_MARGIN * found[found.length - 1], asked.model().typicalAmount());
            double target = answered.rows().get(0).target();
            Chart curves = new RuinCharts(engine, call, question, answered)
                    .againstCapital("Ruin against capital (dashes: the target)", top)
                    .with("", Chart.Style.DASHES, GREY, Stream.of(new double[] {0, target}, new double[] {top, target
                    }));
            page.charts("Ruin", List.of(curves)).sections(question);
        }
    }
}
