package org.solvent.commands.verbs;

import org.solvent.api.engine.Run;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(footer = "solvent bailouts examples/bailout.yaml --horizon 20,inf --discount 0.03")
final class BailoutsVerb extends Verb {
    @Mixin
    ModelInput model = new ModelInput();

    @Option(
            names = "--horizon",
            paramLabel = "LIST",
            description = "Horizons in the model's unit of time, or inf (default: inf).")
    String horizons = "inf";

    @Option(
            names = "--discount",
            paramLabel = "Q",
            description = "The rate at which the cost is discounted (default: 0).")
    String discount = "0";

    @Mixin
    Scenarios scenarios = new Scenarios();

    @Mixin
    Solving solving = new Solving();

    @Override
    void run(Context context) {
        double[] times = NumberList.parse("--horizon", horizons);
        double rate = NumberList.number("--discount", discount);
        Options options = solving.options(context);
        Run run = solving.run(context);
        context.report().put("discount", rate);
        new ScenarioRunner(
                        context,
                        model.document(context),
                        scenarios.grid(context),
                        (built, control) -> Rows.table(
                                context.engine()
                                        .bailouts(
                                                Question.of(built, new double[1], times)
                                                        .withDiscount(rate)
                                                        .withOptions(options),
                                                run.withControl(control)),
                                figure -> Report.row(
                                        "horizon",
                                        figure.horizon(),
                                        "quantity",
                                        figure.quantity(),
                                        "value",
                                        figure.value(),
                                        "error",
                                        figure.error())))
                .run(table -> table.addTo(context.report()));
    }
}
