package org.solvent.api.solver;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A solver that also says on which claim ruin comes. Register it as a {@link Solver}. */
@ConsumerType
public interface ByClaimSolver extends Solver {
    /** The most rows in one answer. */
    int MAX_ROWS = 1_000_000;

    /**
     * Ruin on one claim, counted from 1.
     *
     * @param cumulative ruin on this claim or an earlier one
     * @param error covers both probabilities
     */
    record ClaimRuin(double capital, int claim, double probability, double cumulative, double error) {}

    /**
     * Says whether it can count claims in the question's model. Horizons play no part.
     *
     * @return why not, in the user's terms; empty if it can
     */
    Optional<String> declinesByClaim(Question question);

    /**
     * Answers a question with no discount that it did not decline.
     *
     * @param claims one or more
     * @return a row for each of the question's capitals and each of the first claims, in that order
     */
    Answer<ClaimRuin> byClaim(Question question, int claims, Control control);
}
