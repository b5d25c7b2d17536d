package org.solvent.api.law;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The time until a Markov chain leaves a finite set of phases: survival α exp(Tx) 1, for the initial vector α and
 * the generator T. The generator is sparse, so a chain of n phases costs n, not n².
 */
@ProviderType
public interface PhaseType extends Law {
    /** A move from one phase to another at a positive rate. */
    record Move(int from, int to, double rate) {}

    /** The number of phases. */
    int order();

    /** The chance of starting in each phase. It sums to 1. */
    double[] initial();

    /** The rate at which the amount ends from each phase. */
    double[] exits();

    /** The generator's entries off the diagonal. A phase's moves and exit together give its diagonal entry. */
    List<Move> moves();

    /**
     * The law given that it starts in one phase. Of an Erlang mixture, this is one component.
     *
     * @param phase from 0 to {@code order() - 1}
     */
    PhaseType startingIn(int phase);

    @Override
    default Optional<PhaseType> phaseType() {
        return Optional.of(this);
    }
}
