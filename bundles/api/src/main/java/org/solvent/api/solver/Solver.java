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
    /**
     * Says whether this solver can answer, in reasonable time. This must be quick.
     *
     * @return why not, in the user's terms and with what would work; empty if it can
     */
    Optional<String> declines(Question question);

    /**
     * Answers a question that it did not decline, calling {@link Control#checkpoint()} as it goes.
     *
     * @return one estimate for each capital, horizon and event, in any order
     * @throws org.solvent.api.BadInputException if one of its options has a bad value
     * @throws java.util.concurrent.CancellationException if the control cancels
     */
    Answer<Estimate> answer(Question question, Control control);

    /** Returns the options that it reads from {@link Question#options()}, beyond the tolerance. */
    default List<SolverOption> options() {
        return List.of();
    }

    /** Returns what it can add to the description of a model. */
    default List<Fact> describe(Model model) {
        return List.of();
    }

    /** Returns whether its answers state their error. A solver that returns false is used only when asked for by name. */
    default boolean statesError() {
        return true;
    }

    /**
     * Promises that {@link #declines} is quick, and that all its work checks the control several times a second. The
     * engine then calls it on the caller's thread unless there is a timeout, which spares a sweep of small questions
     * two thread switches each. Any other solver runs on a thread of the engine's, and is abandoned if it hangs.
     *
     * @return false by default
     */
    default boolean isCooperative() {
        return false;
    }
}
