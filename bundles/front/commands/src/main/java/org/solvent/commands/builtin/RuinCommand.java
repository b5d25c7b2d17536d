package org.solvent.commands.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.analysis.Scenario;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Page;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.Result;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.commands.shared.RuinCharts;
import org.solvent.commands.shared.RuinOptions;
import org.solvent.commands.shared.SettingCharts;
import org.solvent.commands.shared.SweepRecord;

/** {@code ruin}. */
@Component
@Named("ruin")
@CommandInfo(summary = "Ruin probabilities of a model.", order = 30)
public final class RuinCommand implements Command {
    /** Ten times the usual target. */
    private static final double FAR_FROM_SAFE = 0.05;

    private final Engine engine;

    @Activate
    public RuinCommand(@Reference Engine engine) {
        this.engine = engine;
    }

    @Override
    public Syntax syntax() {
        return Syntax.ofModel("solvent ruin examples/renewal.yaml --capital 0:50:10 --horizon 1,10,inf")
                .with(RuinOptions.QUESTION)
                .with(RuinOptions.CHECK)
                .with(Syntax.Trait.SWEEPS, Syntax.Trait.REPORTS, Syntax.Trait.SOLVES);
    }

    @Override
    public void run(Invocation call) {
        Function<Model, Question> questions = RuinOptions.questions(call);
        SweepRecord<Estimate> record = new SweepRecord<>(call);
        List<Scenario<Result<Estimate>>> unvaried = new ArrayList<>();
        call.sweep((model, run) -> engine.ruin(questions.apply(model), run), scenario -> {
            call.output().rows(scenario.answer(), scenario.settings(), Row::from);
            record.keep(scenario);
            if (scenario.settings().isEmpty()) {
                unvaried.add(scenario);
            }
        });
        if (!call.has(RuinOptions.CAPITAL)
                && unvaried.stream().anyMatch(only -> fallsShort(only.answer().rows()))) {
            call.output().footer("No capital shown is near enough. Give larger ones with --capital, or run `capital`.");
        }
        call.report(page -> {
            SweepRecord.Point<Estimate> last =
                    record.points().get(record.points().size() - 1);
            page.title("Ruin in " + call.modelName(), RuinCharts.sentence(last.value(), last.settings()))
                    .table(record.rows(Row::from));
            record.admitOmissions(page);
            page.charts("Ruin by setting", SettingCharts.ofRuin(record.points()));
            unvaried.forEach(
                    only -> addCurves(page, call, questions.apply(only.built().model()), only.answer()));
        });
    }

    private static boolean fallsShort(List<Estimate> rows) {
        double least = rows.stream().mapToDouble(Estimate::probability).min().orElse(0);
        return least > FAR_FROM_SAFE && least < 1;
    }

    private void addCurves(Page page, Invocation call, Question question, Result<Estimate> answered) {
        double[] capitals = question.capitals();
        double last = capitals[capitals.length - 1];
        double top =
                Math.max(capitals.length > 1 ? last : 2 * last, question.model().typicalAmount());
        RuinCharts charts = new RuinCharts(engine, call, question, answered);
        page.charts("Ruin", List.of(charts.againstCapital("Ruin against capital", top), charts.againstHorizon()))
                .sections(question);
    }
}
