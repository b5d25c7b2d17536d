package org.solvent.commands.verbs;

import java.util.ArrayList;
import java.util.List;
import org.solvent.api.engine.Run;
import org.solvent.api.model.Fact;
import org.solvent.api.model.ModelDocument;
import org.solvent.commands.output.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(footer = "solvent describe examples/renewal.yaml --set loading=0.1")
final class DescribeVerb extends Verb {
    @Mixin
    ModelInput model = new ModelInput();

    @Override
    boolean usesSolvers() {
        return false;
    }

    @Override
    void run(Context context) {
        ModelDocument.Built built = model.build(context);
        long started = System.nanoTime();
        List<Fact> facts = new ArrayList<>(built.describe());
        facts.addAll(context.engine().describe(built.model(), Run.DEFAULT.withControl(context.control())));
        for (Fact fact : facts) {
            context.report()
                    .add(Report.row("subject", fact.subject(), "quantity", fact.quantity(), "value", fact.value()));
        }
        context.report().addSeconds((System.nanoTime() - started) / 1e9);
    }
}
