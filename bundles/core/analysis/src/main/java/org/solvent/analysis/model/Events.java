package org.solvent.analysis.model;

import org.solvent.api.model.PeriodModel;

/** What the names of events mean for a decision. */
final class Events {
    private Events() {}

    /** Whether more capital makes the event more likely. */
    static boolean isSurvival(String event) {
        return event.equals(PeriodModel.SURVIVAL) || event.equals(PeriodModel.CONDITIONAL);
    }

    /** Whether the ruin of any one party brings the event about. */
    static boolean isAnyRuin(String event) {
        return event.equals("any") || event.equals(PeriodModel.AT_LEAST + 1);
    }
}
