package org.solvent.commands.verbs;

import java.util.ArrayList;
import java.util.List;
import org.solvent.admin.Features;
import org.solvent.api.BadInputException;
import org.solvent.commands.output.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(footer = "solvent features")
final class FeaturesVerb extends Verb {
    enum Action {
        LIST,
        INSTALL,
        REMOVE
    }

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "list|install|remove",
            description = "A change lasts until the shell ends.")
    Action action = Action.LIST;

    @Parameters(index = "1..*", paramLabel = "NAME", description = "The features to install or remove.")
    List<String> names = new ArrayList<>();

    @Override
    boolean usesSolvers() {
        return false;
    }

    @Override
    void run(Context context) {
        Features features = context.services()
                .features()
                .orElseThrow(() ->
                        new BadInputException("this framework has no features; start it with Solvent's launcher"));
        if (names.isEmpty() != (action == Action.LIST)) {
            throw new BadInputException("write `features`, `features install NAME` or `features remove NAME`");
        }
        names.forEach(action == Action.INSTALL ? features::install : features::remove);
        for (Features.Feature feature : features.list()) {
            if (names.isEmpty() || names.contains(feature.name())) {
                context.report()
                        .add(Report.row(
                                "feature",
                                feature.name(),
                                "installed",
                                feature.installed(),
                                "description",
                                feature.description()));
            }
        }
    }
}
