package org.solvent.commands.verbs;

import java.util.Map;
import org.solvent.api.engine.Run;
import org.solvent.api.solver.AtRuinSolver;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.commands.output.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(footer = "solvent at-ruin examples/renewal.yaml --capital 10 --horizon 5,inf")
final class AtRuinVerb extends Verb {
    @Mixin
    ModelInput model = new ModelInput();

    @Option(
            names = "--capital",
            required = true,
            paramLabel = "LIST",
            description = "Starting capitals: 0,10,30 or FROM:TO:STEP.")
    String capitals = "";

    @Option(
            names = "--horizon",
            paramLabel = "LIST",
            description = "Take ruin to happen within these horizons (default: inf).")
    String horizons = "inf";

    @Option(
            names = "--quantiles",
            paramLabel = "LIST",
            description = "The quantiles to give beside the mean (default: 0.5,0.9,0.99).")
    String quantiles = "0.5,0.9,0.99";

    @Mixin
    Scenarios scenarios = new Scenarios();

    @Mixin
    Solving solving = new Solving();

    @Override
    void run(Context context) {
        double[] amounts = NumberList.parse("--capital", capitals);
        double[] times = NumberList.parse("--horizon", horizons);
        double[] levels = NumberList.parse("--quantiles", quantiles);
        Options options = solving.options(context);
        Run run = solving.run(context);
        new ScenarioRunner(
                        context,
                        model.document(context),
                        scenarios.grid(context),
                        (built, control) -> Rows.table(
                                context.engine()
                                        .atRuin(
                                                Question.of(built, amounts, times)
                                                        .withOptions(options),
                                                levels,
                                                run.withControl(control)),
                                AtRuinVerb::row))
                .run(table -> table.addTo(context.report()));
    }

    private static Map<String, Object> row(AtRuinSolver.Statistic figure) {
        return Report.row(
                "capital", figure.capital(),
                "horizon", figure.horizon(),
                "quantity", figure.quantity(),
                "statistic", figure.level().isPresent() ? "quantile" : "mean",
                "level", figure.level().orElse(Report.UNKNOWN),
                "value", figure.value(),
                "error", figure.error());
    }
}
