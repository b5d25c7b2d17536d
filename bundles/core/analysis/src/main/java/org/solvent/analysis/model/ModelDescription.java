package org.solvent.analysis.model;

import java.util.ArrayList;
import java.util.List;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.model.Parties;

/** What is known of a model, whichever bundle its kind comes from. */
final class ModelDescription {
    private ModelDescription() {}

    static List<Fact> of(ModelDocument.Built built, List<Fact> fromSolvers) {
        List<Fact> facts = new ArrayList<>(built.describe());
        if (facts.isEmpty()) {
            addCommonFacts(built, facts);
        }
        facts.addAll(fromSolvers);
        return List.copyOf(facts);
    }

    private static void addCommonFacts(ModelDocument.Built built, List<Fact> facts) {
        Model model = built.model();
        facts.add(new Fact("model", "kind", model.kind()));
        facts.add(new Fact("model", "events", String.join(", ", model.events())));
        facts.add(new Fact("model", "typical amount", model.typicalAmount()));
        model.expectedProfit().ifPresent(profit -> facts.add(new Fact("model", "expected profit", profit)));
        if (model instanceof Parties several) {
            facts.add(new Fact("model", "parties", String.join(", ", several.parties())));
            facts.add(new Fact(several.subject(), "capital", several.capital()));
        }
        built.definition().forEach((key, value) -> {
            if (!key.equals("model")) {
                facts.add(new Fact("definition", key, value));
            }
        });
    }
}
