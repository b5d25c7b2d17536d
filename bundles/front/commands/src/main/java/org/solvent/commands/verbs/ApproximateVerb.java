package org.solvent.commands.verbs;

import java.util.List;
import java.util.Map;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Laws;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TreatyModel;
import org.solvent.commands.output.Cells;
import org.solvent.commands.output.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(footer = "solvent approximate examples/heavy-tail.yaml --accuracy 1e-5")
final class ApproximateVerb extends Verb {
    @Mixin
    ModelInput model = new ModelInput();

    @Option(
            names = "--accuracy",
            paramLabel = "E",
            description = "The relative error to allow in the survival function (default: 1e-6).")
    String accuracy = "1e-6";

    @Override
    boolean usesSolvers() {
        return false;
    }

    @Override
    void run(Context context) {
        Model built = model.build(context).model();
        if (!((built instanceof TreatyModel shared ? shared.gross() : built) instanceof RenewalModel business)) {
            throw new BadInputException(
                    model.file + ": this model has no one claim law; give a renewal or treaty model");
        }
        double wanted = NumberList.number("--accuracy", accuracy);
        long started = System.nanoTime();
        Laws.Approximation found = context.services().laws().approximate(business.claims(), wanted);
        Report report = context.report();
        report.addSeconds((System.nanoTime() - started) / 1e9);
        if (found.distance() > wanted) {
            report.note("the accuracy of " + accuracy + " was not reached; the distance shown was");
        }
        Map<String, Object> row =
                Report.row("phases", found.law().order(), "distance", found.distance(), "downTo", found.floor());
        report.table(List.of(row));
        report.line("\nclaims: " + Cells.exact(found.law().definition()));
        row.put("law", found.law().definition());
        report.add(row);
    }
}
