package com.example.devylder;

import org.osgi.service.component.annotations.Component;
import org.solvent.api.BadInputException;
import org.solvent.api.Named;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Option;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;

/** Shows the model that De Vylder's approximation solves in place of the user's. */
@Component
@Named("stand-in")
@CommandInfo(summary = "The model with exponential claims that has the same first three moments.")
public final class StandInCommand implements Command {
    private static final Option<Double> UNIT =
            Option.number("unit", "X", "Give the mean claim in units of X.").orElse("1");

    @Override
    public Syntax syntax() {
        return Syntax.ofModel("solvent stand-in examples/renewal.yaml --unit 1000")
                .with(UNIT)
                .with(Syntax.Trait.SWEEPS);
    }

    @Override
    public void run(Invocation call) {
        double unit = call.get(UNIT);
        if (!(unit > 0 && Double.isFinite(unit))) {
            throw new BadInputException("--unit is " + unit + "; give a finite amount above zero");
        }
        call.sweep((model, run) -> standIn(model), scenario -> {
            StandIn found = scenario.answer();
            Row row = Row.of(
                    "meanClaim", 1 / found.rate() / unit, "frequency", found.frequency(), "loading", found.loading());
            call.output().row(row.withSettings(scenario.settings()));
        });
    }

    private static StandIn standIn(Model model) {
        StandIn.obstacle(model).ifPresent(reason -> {
            throw new BadInputException("this model has no stand-in: " + reason);
        });
        return StandIn.of((RenewalModel) model);
    }
}
