package org.solvent.models;

import java.util.ArrayList;
import java.util.List;
import org.solvent.api.model.Fact;
import org.solvent.api.model.JointLoss;
import org.solvent.api.model.Parameters;
import org.solvent.api.model.PeriodModel;

/** Reads keys that hold either one entry for all periods or a list of them, and keeps track of how far they reach. */
final class Periods {
    private int shortest = Integer.MAX_VALUE;

    static List<Parameters> sections(Parameters p, String key) {
        return p.hasList(key) ? p.sections(key) : List.of(p.section(key));
    }

    static <T> T at(List<T> entries, int period) {
        return entries.get(Math.min(period, entries.size() - 1));
    }

    Periods with(Parameters p, String key, int length) {
        shortest = p.hasList(key) ? Math.min(shortest, length) : shortest;
        return this;
    }

    Periods withPremiums(List<Parameters> sections) {
        sections.stream()
                .filter(p -> p.hasList("premium"))
                .forEach(p -> with(p, "premium", p.numbers("premium").length));
        return this;
    }

    /** The periods that every list reaches. */
    int covered() {
        return Math.min(shortest, PeriodModel.MAX_PERIODS);
    }

    /** The periods that must be built. */
    int distinct() {
        return shortest == Integer.MAX_VALUE ? 1 : covered();
    }

    static PeriodModel.Risk risk(String name, Parameters p, List<Double> premiums) {
        return new PeriodModel.Risk(
                name,
                Business.nonNegative(p, "capital"),
                premiums,
                p.has("left") ? Business.nonNegative(p, "left") : 0);
    }

    static List<Fact> describe(PeriodModel model) {
        List<Fact> facts = new ArrayList<>();
        for (int period = 0; period < model.distinctPeriods(); period++) {
            String when = model.distinctPeriods() == 1 ? "" : ", period " + (period + 1);
            if (model.losses(period) instanceof JointLoss.Shared shared) {
                facts.addAll(Business.describe("losses" + when, shared.loss()));
            }
            for (int k = 0; k < model.risks().size(); k++) {
                PeriodModel.Risk risk = model.risks().get(k);
                facts.addAll(Sharing.describe(
                        risk.name() + when,
                        risk.capital(),
                        risk.premium(period),
                        model.losses(period).mean(k)));
            }
        }
        return facts;
    }
}
