package org.solvent.commands.verbs;

import java.util.List;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.Run;
import org.solvent.api.model.Model;
import org.solvent.api.model.Parties;
import org.solvent.api.model.PeriodModel;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Cells;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(footer = "solvent capital examples/renewal.yaml --target 0.005 --horizon 1,10,inf")
final class CapitalVerb extends Verb {
    @Mixin
    ModelInput model = new ModelInput();

    @Option(names = "--target", paramLabel = "P", description = "The ruin probability to stay within (default: 0.005).")
    String target = "0.005";

    @Option(
            names = "--horizon",
            paramLabel = "LIST",
            description = "Horizons in the model's unit of time, or inf (default: inf).")
    String horizons = "inf";

    @Mixin
    Focus focus = new Focus();

    @Mixin
    Scenarios scenarios = new Scenarios();

    @Mixin
    Solving solving = new Solving();

    @Override
    void run(Context context) {
        double probability = NumberList.number("--target", target);
        double[] times = NumberList.parse("--horizon", horizons);
        Options options = solving.options(context);
        Run run = solving.run(context);
        new ScenarioRunner(context, model.document(context), scenarios.grid(context), (built, control) -> {
                    Model own = focus.on(built);
                    Question question = focus.single(
                            Question.of(own, new double[1], times).withOptions(options),
                            own instanceof Parties several ? several.subject() : "ruin");
                    requireDependence(context, question, probability, run.withControl(control));
                    return Rows.table(
                                    context.engine().capital(question, probability, run.withControl(control)), Rows::of)
                            .with("event", question.events().get(0));
                })
                .run(table -> table.addTo(context.report()));
    }

    /** One party's capital cannot bring an event below the other parties' own ruin. */
    private static void requireDependence(Context context, Question question, double target, Run run) {
        String event = question.events().get(0);
        if (!(question.model() instanceof Parties several) || event.equals(several.subject())) {
            return;
        }
        if (several.parties().contains(event)
                || event.equals(PeriodModel.SURVIVAL)
                || event.equals(PeriodModel.CONDITIONAL)) {
            throw new BadInputException("more capital for " + several.subject() + " does not make `" + event
                    + "` less likely; choose another --event or --party");
        }
        List<String> others = several.parties().stream()
                .filter(party -> !party.equals(several.subject()))
                .toList();
        if (!others.isEmpty() && (event.equals("any") || event.equals(PeriodModel.AT_LEAST + 1))) {
            for (Estimate row :
                    context.engine().ruin(question.withEvents(others), run).rows()) {
                if (row.probability() > target) {
                    throw new BadInputException("no capital for " + several.subject() + " is enough: " + row.event()
                            + " alone is ruined with probability " + Cells.rounded(row.probability(), 3)
                            + "; raise its capital too, or the target");
                }
            }
        }
    }
}
