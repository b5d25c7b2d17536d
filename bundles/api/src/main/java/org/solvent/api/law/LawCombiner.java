package org.solvent.api.law;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The service that makes a law out of others, of any family. The result is phase-type wherever it can be. */
@ProviderType
public interface LawCombiner {
    /**
     * Mixes laws.
     *
     * @param weights one for each law, above zero; they are rescaled to sum to 1
     * @param laws one or more laws of amounts that are never negative
     * @return the law of an amount drawn from one of them, chosen with those weights
     * @throws org.solvent.api.BadInputException if the weights are not so
     */
    Law mixture(double[] weights, List<Law> laws);

    /**
     * Takes a share of each band of an amount, as an insurer keeps of a claim under a tower of layers.
     *
     * @param law of an amount that is never negative
     * @param starts where each band starts: finite and rising, from 0; the last band has no end
     * @param shares one for each band, from 0 to 1
     * @return the law of the sum, over the bands, of the share times the part of the amount in that band
     * @throws org.solvent.api.BadInputException if the bands are not so
     */
    Law banded(Law law, double[] starts, double[] shares);
}
