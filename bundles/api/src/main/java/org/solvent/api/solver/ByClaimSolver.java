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

    /** Why it cannot count claims in the question's model; empty if it can. Horizons play no part. */
    Optional<String> declinesByClaim(Question question);

    /** A row for each of the question's capitals and each of the first claims, in that order. */
    Answer<ClaimRuin> byClaim(Question question, int claims, Control control);
}
