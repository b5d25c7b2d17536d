package org.solvent.commands.company;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.BadInputException;
import org.solvent.api.Named;
import org.solvent.api.analysis.Scenario;
import org.solvent.api.analysis.Scenarios;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Option;
import org.solvent.api.command.Output;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.ProgrammeAnalysis;
import org.solvent.api.company.ProgrammeAnalysis.Frontier;
import org.solvent.api.company.ProgrammeAnalysis.Outcome;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Documents;
import org.solvent.commands.shared.RuinOptions;

/** {@code optimize} for a company: the efficient frontier of expected profit against capital. */
@Component
@Named("optimize")
@CommandInfo(
        summary = "The programmes for which no other gives both more expected profit and less capital.",
        kind = "company")
public final class OptimizeProgrammeCommand implements Command {
    private static final Option<Double> HORIZON =
            Option.number("horizon", "T", "The horizon in years.").orElse("1");
    private static final Option<String> CHECK = Option.choice(
                    "check", List.of("year-end", "continuous"), "When a company's capital is looked at.")
            .orElse("year-end");
    private static final Option<Double> CAPITAL =
            Option.number("capital", "X", "Choose among the programmes that need no more capital than this.");
    private static final Option<Double> MIN_PROFIT =
            Option.number("min-profit", "X", "Choose among the programmes that leave this expected profit a year.");
    private static final Option<Double> COST_OF_CAPITAL = Option.number(
                    "cost-of-capital",
                    "R",
                    "Choose a company's programme for the most expected profit after this yearly charge on its capital.")
            .orElse("6%");
    private static final Option<Boolean> ALL = Option.flag("all", "Show the programmes that are beaten too.");

    private static final Option<Path> SAVE =
            Option.outputFile("save", "Write a company, with the best programme, as a model file.");

    private final ProgrammeAnalysis analysis;

    @Activate
    public OptimizeProgrammeCommand(@Reference ProgrammeAnalysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public Syntax syntax() {
        return Syntax.ofModel("solvent optimize examples/company.yaml --report programme.html")
                .with(RuinOptions.TARGET, HORIZON, CHECK, COST_OF_CAPITAL, CAPITAL, MIN_PROFIT, ALL, SAVE)
                .with(Syntax.Trait.SWEEPS, Syntax.Trait.REPORTS, Syntax.Trait.SOLVES);
    }

    @Override
    public void run(Invocation call) {
        double target = call.get(RuinOptions.TARGET);
        double charge = call.get(COST_OF_CAPITAL);
        if (!(charge >= 0 && charge <= 1)) {
            throw new BadInputException(
                    "--cost-of-capital is " + Cells.brief(charge) + "; give a yearly rate from 0 to 1, such as 6%");
        }
        double[] horizon = {call.get(HORIZON)};
        List<String> event = List.of(call.get(CHECK).equals("year-end") ? CompanyModel.YEAR_END_RUIN : "ruin");
        Options options = call.solverOptions();
        Function<Model, Question> questions = model ->
                Question.of(model, new double[1], horizon).withEvents(event).withOptions(options);
        Scenarios grid = call.scenarios().paths().isEmpty() ? analysis.alternatives(call.document()) : call.scenarios();
        Frontier frontier = analysis.frontier(call.document(), grid, questions, target, call.run());
        Optional<Scenario<Outcome>> best = frontier.best(
                charge,
                call.find(CAPITAL).orElse(Double.POSITIVE_INFINITY),
                call.find(MIN_PROFIT).orElse(Double.NEGATIVE_INFINITY));

        Scenario<Outcome> chosen = best.orElse(frontier.efficient().get(0));
        Question question = questions.apply(chosen.built().model());
        String verdict = best.map(programme -> verdict(programme, charge))
                .orElse("No programme meets the target within --capital and --min-profit.");
        String basis = frontier.efficient().size() + " of " + frontier.all().size()
                + " programmes are efficient. Capital holds " + ProgrammeWords.basis(question, target)
                + ". Expected profit is a year's, before interest.";
        ProgrammeListing listing = new ProgrammeListing(
                frontier, best, charge, (CompanyModel) call.document().build().model());
        List<Scenario<Outcome>> shown = call.get(ALL) ? frontier.all() : frontier.efficient();
        List<Row> table = listing.table(call.get(ALL));

        Output output = call.output();
        output.show(table);
        for (Scenario<Outcome> programme : frontier.all()) {
            programme.built().notes().forEach(output::note);
            output.credit(programme.answer().capital());
        }
        shown.forEach(programme -> output.row(listing.forPrograms(programme, event.get(0))));
        best.ifPresentOrElse(
                programme -> output.field("best", listing.forPrograms(programme, event.get(0))),
                () -> output.note("no programme meets the target within --capital and --min-profit; relax them"));
        output.field("model", chosen.built().definition());
        output.field("failed", frontier.sweep().failed());
        frontier.sweep().notes().forEach(output::note);
        frontier.notes().forEach(output::note);
        output.footer(basis);
        output.footer(verdict);
        best.ifPresent(
                programme -> call.write(SAVE, Documents.json(programme.built().definition())));
        call.report(page -> {
            page.title("Reinsurance for " + call.modelName(), verdict)
                    .charts("The efficient frontier", List.of(listing.chart()))
                    .paragraph(basis)
                    .table(table);
            if (best.isPresent()) {
                page.sections(question.at(
                        new double[] {ProgrammeWords.capital(chosen.answer()).capital()}, horizon));
            }
        });
    }

    private static String verdict(Scenario<Outcome> best, double charge) {
        RequiredCapital capital = ProgrammeWords.capital(best.answer());
        return "With capital costing " + ProgrammeWords.percent(charge) + " a year, the best programme is "
                + ProgrammeWords.programme((CompanyModel) best.built().model()) + ". It needs a capital of "
                + ProgrammeWords.money(capital.capital(), capital.error()) + " and leaves an expected profit of "
                + ProgrammeWords.money(
                        best.answer().expectedProfit(), best.answer().profitError())
                + ".";
    }
}
