package org.solvent.commands.builtin;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.solvent.admin.Features;
import org.solvent.api.BadInputException;
import org.solvent.api.Named;
import org.solvent.api.command.Command;
import org.solvent.api.command.CommandInfo;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Option;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;

/** {@code features}. */
@Component
@Named("features")
@CommandInfo(summary = "List, install or remove features.", order = 160)
public final class FeaturesCommand implements Command {
    private static final Option<String> ACTION = Option.choice(
                    "action", List.of("list", "install", "remove"), "A change lasts until the shell ends.")
            .orElse("list");
    private static final Option<List<String>> NAMES =
            Option.texts("names", "NAME", "The features to install or remove.");

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Features installed;

    @Override
    public Syntax syntax() {
        return Syntax.of("solvent features")
                .withArgument(ACTION)
                .withArgument(NAMES.suggesting(names()))
                .with(Syntax.Trait.ADMINISTERS);
    }

    @Override
    public void run(Invocation call) {
        Features features = Optional.ofNullable(installed)
                .orElseThrow(() ->
                        new BadInputException("this framework has no features; start it with Solvent's launcher"));
        String action = call.get(ACTION);
        List<String> names = call.get(NAMES);
        if (names.isEmpty() != action.equals("list")) {
            throw new BadInputException("write `features`, `features install NAME` or `features remove NAME`");
        }
        names.forEach(action.equals("install") ? features::install : features::remove);
        for (Features.Feature feature : features.list()) {
            if (names.isEmpty() || names.contains(feature.name())) {
                call.output()
                        .row(Row.of(
                                "feature",
                                feature.name(),
                                "installed",
                                feature.installed(),
                                "description",
                                feature.description()));
            }
        }
    }

    private List<String> names() {
        return Optional.ofNullable(installed).stream()
                .flatMap(features -> features.list().stream())
                .map(Features.Feature::name)
                .toList();
    }
}
