package org.solvent.api.rewrite;

import org.osgi.annotation.versioning.ConsumerType;
import org.solvent.api.model.Model;

/**
 * How far a stand-in can be from the true model. A true probability lies between those of two models on either side of
 * the stand-in, once these are widened by a share of their size and by the chance of a claim that is not matched.
 */
@ConsumerType
public interface Bracket {
    /**
     * Bounds the true model from the safe side.
     *
     * @return a model like the stand-in, with smaller claims than the true ones
     */
    Model lighter();

    /**
     * Bounds the true model from the dangerous side.
     *
     * @return a model like the stand-in, with larger claims than the true ones
     */
    Model heavier();

    /**
     * Gives the share of its size by which a probability may lie outside the two.
     *
     * @return zero or more
     */
    double relativeError();

    /**
     * Bounds what the claims beyond the stand-in's reach can add to a probability, or take from it.
     *
     * @param capital zero or more
     * @param horizon in the stand-in's time: zero or more, or infinite
     * @param claims the most claims that count: one or more, or infinite
     * @return from 0 to 1, where 1 says that the stand-in is of no use
     */
    double unmatchedChance(double capital, double horizon, double claims);

    /**
     * Bounds what those claims can add to the expected deficit, counted as zero where there is no ruin.
     *
     * @param horizon in the stand-in's time: zero or more, or infinite
     * @return an amount of zero or more; infinite if the true mean may be
     */
    double unmatchedDeficit(double horizon);
}
