package org.solvent.api.solver;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;

/**
 * A service that computes ruin probabilities. Name it with {@code @Named} and rank it with {@code service.ranking}:
 * the engine takes the capable solver that ranks highest. It is called from several threads at once.
 */
@ConsumerType
public interface Solver {
    /** Why this solver cannot answer the question, in the user's terms; empty if it can. This must be quick. */
    Optional<String> declines(Question question);

    /** Answers a question that it did not decline, calling {@link Control#checkpoint()} as it goes. */
    Answer<Estimate> answer(Question question, Control control);

    /** The options that it reads from {@link Question#options()}, beyond the tolerance. */
    default List<SolverOption> options() {
        return List.of();
    }

    /** What it can add to the description of a model. */
    default List<Fact> describe(Model model) {
        return List.of();
    }

    /** Whether its answers state their error. A solver that returns false is used only when asked for by name. */
    default boolean statesError() {
        return true;
    }
}
