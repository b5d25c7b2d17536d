package org.solvent.commands.builtin;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.analysis.ModelAnalysis;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Option;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;
import org.solvent.api.engine.Result;
import org.solvent.api.solver.Estimate;

/** {@code split}. */
@Component
@Named("split")
@CommandInfo(summary = "The safest division of capital between parent and subsidiary.", order = 100)
public final class SplitCommand implements Command {
    private static final Option<Double> TOTAL = Option.number(
                    "total", "X", "The capital of parent and subsidiary together.")
            .required();
    private static final Option<Double> HORIZON =
            Option.number("horizon", "T", "The horizon, or inf.").orElse("inf");

    private final ModelAnalysis analysis;

    @Activate
    public SplitCommand(@Reference ModelAnalysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public Syntax syntax() {
        return Syntax.ofModel("solvent split examples/bailout.yaml --total 8 --horizon 20")
                .with(TOTAL, HORIZON)
                .with(Syntax.Trait.SOLVES);
    }

    @Override
    public void run(Invocation call) {
        ModelAnalysis.CapitalSplit split = analysis.split(
                call.model().model(), call.get(TOTAL), call.get(HORIZON), call.solverOptions(), call.run());
        Result<Estimate> parent = split.parent();
        call.output().credit(parent);
        call.output()
                .row(Row.from(parent.rows().get(0))
                        .withSolver(parent.solver())
                        .with("subsidiaryCapital", split.subsidiaryCapital()));
        call.output().footer("The parent keeps `capital`, and the subsidiary starts with `subsidiaryCapital`.");
    }
}
