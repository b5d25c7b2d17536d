package org.solvent.commands.verbs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.model.Model;
import org.solvent.api.model.Parties;
import org.solvent.api.solver.Question;
import org.solvent.io.Words;
import picocli.CommandLine.Option;

/** In a model of several parties: whose capital is meant, and which events. */
final class Focus {
    @Option(
            names = "--party",
            paramLabel = "NAME",
            description = "Whose capital is meant, in a model of several parties (default: the first).")
    @Nullable
    String party;

    @Option(
            names = "--event",
            paramLabel = "NAME",
            split = ",",
            description = "The events to give, such as any or at-least-2.")
    List<String> events = new ArrayList<>();

    Model on(Model model) {
        if (party == null) {
            return model;
        }
        if (model instanceof Parties several && several.parties().contains(party)) {
            return several.about(party);
        }
        throw new BadInputException("there is no party " + Words.quoted(party) + "; "
                + (model instanceof Parties several
                        ? "choose from " + String.join(", ", several.parties())
                        : "leave --party out"));
    }

    Question narrow(Question question) {
        return events.isEmpty() ? question : question.withEvents(events);
    }

    /** The question for one event: the user's, or else the given one if the model has it. */
    Question single(Question question, String usual) {
        if (events.size() > 1) {
            throw new BadInputException("--event names " + events.size() + " events; give one");
        }
        List<String> known = question.model().events();
        return question.withEvents(events.isEmpty() ? List.of(known.contains(usual) ? usual : known.get(0)) : events);
    }
}
