package org.solvent.api.model;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that builds the model which a file names after {@code model:}. Name it with {@code @Named}. */
@ConsumerType
public interface ModelKind {
    /**
     * Builds the model. The keys {@code model} and {@code version} are already taken care of.
     *
     * @return an immutable model whose {@link Model#kind()} says what it is
     * @throws org.solvent.api.BadInputException from {@link Parameters#problem}, if a key is missing or out of range
     */
    Model build(Parameters parameters);

    /** What the {@code describe} command prints about a model that this kind built. */
    default List<Fact> describe(Model model) {
        return List.of();
    }
}
