package org.solvent.commands.verbs;

import java.util.List;
import java.util.function.Supplier;
import org.solvent.api.BadInputException;
import org.solvent.io.Words;

/** The commands, in the order in which the help lists them. */
final class Catalogue {
    static final List<Entry> ALL = List.of(
            new Entry("assess", "From a claims file to ruin probabilities and required capital.", AssessVerb::new),
            new Entry("fit", "Fit laws to a claims file, best BIC first.", FitVerb::new));

    private Catalogue() {}

    record Entry(String name, String summary, Supplier<Verb> create) {}

    static Entry find(String name) {
        List<String> names = ALL.stream().map(Entry::name).toList();
        return ALL.stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no command " + Words.quoted(name)
                        + "; the nearest is `" + Words.nearest(name, names) + "`, and --help lists them all"));
    }
}
