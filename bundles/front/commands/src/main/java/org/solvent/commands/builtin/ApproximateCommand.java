package org.solvent.commands.builtin;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.analysis.ModelAnalysis;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Option;
import org.solvent.api.command.Output;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;
import org.solvent.api.law.Laws;
import org.solvent.api.model.Model;
import org.solvent.commands.output.Cells;

/** {@code approximate}. */
@Component
@Named("approximate")
@CommandInfo(summary = "A phase-type law that stands in for a model's claims.", order = 130)
public final class ApproximateCommand implements Command {
    private static final Option<Double> ACCURACY = Option.number(
                    "accuracy", "E", "The relative error to allow in the survival function.")
            .orElse("1e-6");

    private final ModelAnalysis analysis;

    @Activate
    public ApproximateCommand(@Reference ModelAnalysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public Syntax syntax() {
        return Syntax.ofModel("solvent approximate examples/heavy-tail.yaml --accuracy 1e-5")
                .with(ACCURACY);
    }

    @Override
    public void run(Invocation call) {
        Output output = call.output();
        Model model = call.model().model();
        double accuracy = call.get(ACCURACY);
        long started = System.nanoTime();
        Laws.Approximation found = analysis.approximate(model, accuracy);
        output.addSeconds((System.nanoTime() - started) / 1e9);
        if (found.distance() > accuracy) {
            output.note("the accuracy of " + Cells.exact(accuracy) + " was not reached; the distance shown was");
        }
        Row row = Row.of("phases", found.law().order(), "distance", found.distance(), "downTo", found.floor());
        output.show(List.of(row));
        output.line("\nclaims: " + Cells.exact(found.law().definition()));
        output.row(row.with("law", found.law().definition()));
    }
}
