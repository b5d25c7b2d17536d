package org.solvent.commands.builtin;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.analysis.ModelAnalysis;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;
import org.solvent.api.model.Fact;
import org.solvent.api.model.ModelDocument;

/** {@code describe}. */
@Component
@Named("describe")
@CommandInfo(summary = "A model's moments, premiums, loadings and adjustment coefficient.", order = 120)
public final class DescribeCommand implements Command {

    private final ModelAnalysis analysis;

    @Activate
    public DescribeCommand(@Reference ModelAnalysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public Syntax syntax() {
        return Syntax.ofModel("solvent describe examples/renewal.yaml --set loading=0.1");
    }

    @Override
    public void run(Invocation call) {
        ModelDocument.Built built = call.model();
        long started = System.nanoTime();
        for (Fact fact : analysis.describe(built, call.run())) {
            call.output().row(Row.of("subject", fact.subject(), "quantity", fact.quantity(), "value", fact.value()));
        }
        call.output().addSeconds((System.nanoTime() - started) / 1e9);
    }
}
