package org.solvent.analysis.model;

import java.util.List;
import java.util.Locale;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.Run;
import org.solvent.api.model.Parties;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;

/** One party's capital cannot bring an event below the other parties' own ruin, so such a search is refused. */
final class PartyCapitalCheck {
    private PartyCapitalCheck() {}

    static void requireReachable(Engine engine, Question question, double target, Run run) {
        String event = question.events().get(0);
        if (!(question.model() instanceof Parties several) || event.equals(several.subject())) {
            return;
        }
        if (several.parties().contains(event) || Events.isSurvival(event)) {
            throw new BadInputException("more capital for " + several.subject() + " does not make `" + event
                    + "` less likely; choose another --event or --party");
        }
        List<String> others = several.parties().stream()
                .filter(party -> !party.equals(several.subject()))
                .toList();
        if (others.isEmpty() || !Events.isAnyRuin(event)) {
            return;
        }
        for (Estimate row : engine.ruin(question.withEvents(others), run).rows()) {
            if (row.probability() > target) {
                throw new BadInputException("no capital for " + several.subject() + " is enough: " + row.event()
                        + " alone is ruined with probability "
                        + String.format(Locale.ROOT, "%.3g", row.probability())
                        + "; raise its capital too, or the target");
            }
        }
    }
}
