package org.solvent.commands.verbs;

import org.solvent.api.engine.Run;
import org.solvent.api.solver.Options;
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
    Scenarios scenarios = new Scenarios();

    @Mixin
    Solving solving = new Solving();

    @Override
    void run(Context context) {
        double probability = NumberList.number("--target", target);
        double[] times = NumberList.parse("--horizon", horizons);
        Options options = solving.options(context);
        Run run = solving.run(context);
        new ScenarioRunner(
                        context,
                        model.document(context),
                        scenarios.grid(context),
                        (built, control) -> Rows.table(
                                context.engine().capital(built, probability, times, options, run.withControl(control)),
                                Rows::of))
                .run(table -> table.addTo(context.report()));
    }
}
