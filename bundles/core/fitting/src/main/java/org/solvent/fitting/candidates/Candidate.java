package org.solvent.fitting.candidates;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.solvent.api.fit.Fit;

/**
 * A law that the claims leave possible, with the doubt about its parameters.
 *
 * @param splice where its tail begins, if it is spliced
 * @param weight its share among the candidates
 * @param fit computes the law at its estimates, which for a spliced law means fitting its body
 */
public record Candidate(
        String family, OptionalDouble splice, Misfit misfit, double weight, Supplier<Fit> fit, Posterior posterior) {
    /** The laws of one family that the claims leave possible. */
    public interface Posterior {
        /** A law above the level. For a uniform share in (0, 1) it is a draw; a larger share tends to a heavier tail. */
        BinnedLaw draw(double share, RandomGenerator random);
    }

    Candidate withWeight(double newWeight) {
        return new Candidate(family, splice, misfit, newWeight, fit, posterior);
    }
}
