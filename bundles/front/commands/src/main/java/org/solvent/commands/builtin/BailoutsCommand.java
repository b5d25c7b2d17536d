package org.solvent.commands.builtin;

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
import org.solvent.api.solver.Question;
import org.solvent.commands.shared.RuinOptions;

/** {@code bailouts}. */
@Component
@Named("bailouts")
@CommandInfo(summary = "The chance, expected number and expected cost of bailouts.", order = 90)
public final class BailoutsCommand implements Command {
    private static final Option<Double> DISCOUNT = Option.number(
                    "discount", "Q", "The rate at which the cost is discounted.")
            .orElse("0");

    private final Engine engine;

    @Activate
    public BailoutsCommand(@Reference Engine engine) {
        this.engine = engine;
    }

    @Override
    public Syntax syntax() {
        return Syntax.ofModel("solvent bailouts examples/bailout.yaml --horizon 20,inf --discount 0.03")
                .with(RuinOptions.HORIZON, DISCOUNT)
                .with(Syntax.Trait.SWEEPS, Syntax.Trait.SOLVES);
    }

    @Override
    public void run(Invocation call) {
        double[] horizons = call.get(RuinOptions.HORIZON);
        double rate = call.get(DISCOUNT);
        call.output().field("discount", rate);
        call.sweep(
                (model, run) -> engine.bailouts(
                        Question.of(model, new double[1], horizons)
                                .withDiscount(rate)
                                .withOptions(call.solverOptions()),
                        run),
                scenario -> call.output()
                        .rows(
                                scenario.answer(),
                                scenario.settings(),
                                figure -> Row.of(
                                        "horizon",
                                        figure.horizon(),
                                        "quantity",
                                        figure.quantity(),
                                        "value",
                                        figure.value(),
                                        "error",
                                        figure.error())));
    }
}
