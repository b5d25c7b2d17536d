package org.solvent.commands.verbs;

import java.util.function.Function;
import org.solvent.api.engine.Run;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Question;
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
    Solving solving = new Solving();

    @Override
    void run(Context context) {
        Function<Model, Question> questions = input.questions(solving.options(context), context.report());
        Run run = solving.run(context);
        new ScenarioRunner(
                        context,
                        model.document(context),
                        scenarios.grid(context),
                        (built, control) -> Rows.table(
                                context.engine().ruin(questions.apply(built), run.withControl(control)), Rows::of))
                .run(table -> table.addTo(context.report()));
    }
}
