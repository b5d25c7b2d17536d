package org.solvent.commands.builtin;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Option;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;
import org.solvent.api.engine.Engine;
import org.solvent.api.loss.LossFigure;
import org.solvent.api.loss.LossRequest;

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

    private final Engine engine;

    @Activate
    public LossCommand(@Reference Engine engine) {
        this.engine = engine;
    }

    @Override
    public Syntax syntax() {
        return Syntax.ofModel("solvent loss examples/company.yaml --levels 0.995")
                .with(LEVELS, AMOUNTS, SUBJECTS)
                .with(Syntax.Trait.SWEEPS, Syntax.Trait.SOLVES);
    }

    @Override
    public void run(Invocation call) {
        LossRequest request = LossRequest.atLevels(call.get(LEVELS))
                .withAmounts(call.find(AMOUNTS).orElse(new double[0]))
                .withSubjects(call.get(SUBJECTS).toArray(String[]::new));
        boolean withAmounts = !request.amounts().isEmpty();
        call.sweep(
                (model, run) ->
                        engine.measure(request, LossRequest.question(model).withOptions(call.solverOptions()), run),
                scenario -> {
                    if (scenario.settings().isEmpty() && LossScreen.suits(request)) {
                        LossScreen.show(scenario.answer().rows(), call.output());
                    }
                    call.output().rows(scenario.answer(), scenario.settings(), figure -> row(figure, withAmounts));
                });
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
