package org.solvent.commands.verbs;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.solvent.api.engine.Run;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.solver.Question;
import org.solvent.report.Chart;
import org.solvent.report.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(footer = "solvent ruin examples/renewal.yaml --capital 0:50:10 --horizon 1,10,inf")
final class RuinVerb extends Verb {
    @Mixin
    ModelInput model = new ModelInput();

    @Mixin
    RuinInput input = new RuinInput();

    @Mixin
    Scenarios scenarios = new Scenarios();

    @Mixin
    ReportFile page = new ReportFile();

    @Mixin
    Solving solving = new Solving();

    @Override
    void run(Context context) {
        Function<Model, Question> questions = input.questions(solving.options(context), context.report());
        Run run = solving.run(context);
        ModelDocument document = model.document(context);
        Scenarios.Grid grid = scenarios.grid(context);
        page.check(context);
        new ScenarioRunner(
                        context,
                        document,
                        grid,
                        (built, control) -> Rows.table(
                                context.engine().ruin(questions.apply(built), run.withControl(control)), Rows::of))
                .run(table -> {
                    page.keep(table);
                    table.addTo(context.report());
                });
        page.write(context, () -> {
            List<Map<String, Object>> rows = page.rows();
            Page opened = page.open(
                    "Ruin in " + context.file(model.file).getFileName(),
                    Charts.sentence(rows.get(rows.size() - 1)),
                    rows);
            return grid.axes().isEmpty()
                    ? opened.charts(
                            "Ruin",
                            charts(
                                    context,
                                    questions.apply(document.build().model()),
                                    run.withSolver(String.valueOf(rows.get(0).get("solver")))))
                    : opened.charts("Ruin by setting", Charts.settings(rows));
        });
    }

    private static List<Chart> charts(Context context, Question question, Run run) {
        double[] capitals = question.capitals();
        double last = capitals[capitals.length - 1];
        double top =
                Math.max(capitals.length > 1 ? last : 2 * last, question.model().typicalAmount());
        return List.of(
                Charts.againstCapital(Charts.capitalCurves(context, question, top, run), "Ruin against capital"),
                Charts.againstHorizon(Charts.horizonCurves(context, question, run)),
                Charts.paths(
                        question.model(),
                        capitals[capitals.length / 2],
                        Arrays.stream(question.horizons())
                                .filter(Double::isFinite)
                                .reduce(0, Math::max)));
    }
}
