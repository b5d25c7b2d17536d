package org.solvent.api.model;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** How claims arrive, how large they are and what premium comes in. Implementations are immutable. */
@ConsumerType
public interface Model {
    /** The name that a model file gives after {@code model:}. */
    String kind();

    /** A typical claim, positive and finite. Searches for a capital start from it. */
    double typicalAmount();

    /** The events whose probabilities can be asked for. */
    default List<String> events() {
        return List.of("ruin");
    }
}
