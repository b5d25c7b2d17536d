package org.solvent.api.model;

import java.util.List;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/** How claims arrive, how large they are and what premium comes in. Implementations are immutable. */
@ConsumerType
public interface Model {
    /** The name that a model file gives after {@code model:}. */
    String kind();

    /** A typical claim, positive and finite. Searches for a capital start from it. */
    double typicalAmount();

    /** The step of the capitals that are shown if the user names none: they reach a hundred times it. Positive and finite. */
    default double capitalStep() {
        return typicalAmount();
    }

    /** The horizon that is meant if the user names none. It is finite if ruin at any time cannot be found. */
    default double usualHorizon() {
        return Double.POSITIVE_INFINITY;
    }

    /** The events that a question is about unless it says otherwise. */
    default List<String> events() {
        return List.of("ruin");
    }

    /** More events, which are given only on request. */
    default List<String> furtherEvents() {
        return List.of();
    }

    /** The company's, or the first party's, premium less its expected claims per unit of time, if that is one number. */
    default OptionalDouble expectedProfit() {
        return OptionalDouble.empty();
    }

    /**
     * Refuses a horizon that has no meaning in this model.
     *
     * @param horizon zero or more, and perhaps infinite
     * @throws org.solvent.api.BadInputException if it has none
     */
    default void checkHorizon(double horizon) {}
}
