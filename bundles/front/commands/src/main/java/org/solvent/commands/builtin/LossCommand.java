package org.solvent.commands.builtin;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.analysis.Scenario;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Option;
import org.solvent.api.command.Page;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.Result;
import org.solvent.api.loss.LossFigure;
import org.solvent.api.loss.LossRequest;
import org.solvent.commands.output.Cells;

/** {@code loss}. */
@Component
@Named("loss")
@CommandInfo(summary = "A year's loss, gross and net of reinsurance: VaR, TVaR and the layers' prices.", order = 45)
public final class LossCommand implements Command {
    private static final Option<double[]> LEVELS =
            Option.numbers("levels", "The levels of VaR and TVaR.").orElse("0.99,0.995");
    private static final Option<double[]> AMOUNTS =
            Option.numbers("amounts", "Give also the chance of exceeding these amounts.");
    private static final Option<List<String>> SUBJECTS = Option.names(
                    "subjects", "NAMES", "Only these: gross, ceded, net, outgo, or any line, treaty or layer.")
            .suggesting(List.of(LossRequest.GROSS, LossRequest.CEDED, LossRequest.NET, LossRequest.OUTGO));

    /** Each scenario has several tables, so a report of more would not be read. */
    private static final int MOST_REPORTED = 20;

    private final Engine engine;

    @Activate
    public LossCommand(@Reference Engine engine) {
        this.engine = engine;
    }

    @Override
    public Syntax syntax() {
        return Syntax.ofModel("solvent loss examples/company.yaml --levels 0.995")
                .with(LEVELS, AMOUNTS, SUBJECTS)
                .with(Syntax.Trait.SWEEPS, Syntax.Trait.SOLVES, Syntax.Trait.REPORTS);
    }

    @Override
    public void run(Invocation call) {
        LossRequest request = LossRequest.atLevels(call.get(LEVELS))
                .withAmounts(call.find(AMOUNTS).orElse(new double[0]))
                .withSubjects(call.get(SUBJECTS).toArray(String[]::new));
        boolean withAmounts = !request.amounts().isEmpty();
        List<Scenario<Result<LossFigure>>> reported = new ArrayList<>();
        call.sweep(
                (model, run) ->
                        engine.measure(request, LossRequest.question(model).withOptions(call.solverOptions()), run),
                scenario -> {
                    if (scenario.settings().isEmpty() && LossScreen.suits(request)) {
                        LossScreen.show(scenario.answer().rows(), call.output());
                    }
                    call.output().rows(scenario.answer(), scenario.settings(), figure -> row(figure, withAmounts));
                    if (call.wantsReport() && reported.size() <= MOST_REPORTED) {
                        reported.add(scenario);
                    }
                });
        call.report(page -> report(page, call, reported));
    }

    private static void report(Page page, Invocation call, List<Scenario<Result<LossFigure>>> scenarios) {
        page.title("A year's loss for " + call.modelName(), "Figures are rounded to what their errors support.");
        for (Scenario<Result<LossFigure>> scenario : scenarios.subList(0, Math.min(MOST_REPORTED, scenarios.size()))) {
            String settings = scenario.settings().isEmpty() ? "" : " at " + Cells.exact(scenario.settings());
            LossScreen.tables(scenario.answer().rows())
                    .forEach((title, rows) -> page.heading(title + settings).table(rows));
            if (settings.isEmpty() && scenario.built().model() instanceof CompanyModel company) {
                page.sections(LossRequest.question(company).withEvents(List.of(CompanyModel.YEAR_END_RUIN)));
            }
        }
        if (scenarios.size() > MOST_REPORTED) {
            page.paragraph("Only the first " + MOST_REPORTED + " scenarios are shown; --format csv gives them all.");
        }
    }

    private static Row row(LossFigure figure, boolean withAmounts) {
        Row row = Row.of(
                "subject",
                figure.subject(),
                "statistic",
                figure.statistic(),
                "level",
                figure.level().orElse(Double.NaN));
        return (withAmounts ? row.with("amount", figure.amount().orElse(Double.NaN)) : row)
                .with("value", figure.value(), "error", Double.isFinite(figure.error()) ? figure.error() : Double.NaN);
    }
}
