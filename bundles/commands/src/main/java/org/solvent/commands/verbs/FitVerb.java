package org.solvent.commands.verbs;

import java.util.List;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(footer = "solvent fit examples/simulated-claims.csv --family mixed-erlang")
final class FitVerb extends Verb {
    @Mixin
    ClaimsInput claims = new ClaimsInput();

    @Mixin
    Fitting fitting = new Fitting();

    @Override
    boolean usesSolvers() {
        return false;
    }

    @Override
    void run(Context context) {
        Report report = context.report();
        ClaimsInput.Data data = claims.read(context);
        report.notes(data.file().notes());
        List<Fitting.Fitted> fits =
                fitting.fit(context, data, context.services().fitters().keySet());
        report.put("data", data.summary());
        report.line(data.sentence() + "\n");
        report.table(fits.stream().map(Fitting.Fitted::figures).toList());
        report.line("");
        for (Fitting.Fitted fitted : fits) {
            report.notes(fitted.fit().notes());
            report.add(fitted.row());
            report.line(fitted.family() + ": " + Cells.brief(fitted.fit().law().definition()));
        }
    }
}
