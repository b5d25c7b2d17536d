package org.solvent.api.paths;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Takes down what happens on one path, for one event. Times never fall, and lie within the walk's end.
 *
 * <p>Where the capital is the starting capital less a loss that does not depend on it, a walk needs only {@link
 * #threshold} and {@link #loss}. Any other follows the one {@link #capital}, and calls {@link #visit}, {@link
 * #dividends} and {@link #ruin}. It may do so whenever the question has a single capital, as it always has for the
 * deficit, dividends and sample paths.
 */
@ProviderType
public interface PathRecord {
    /** The usual cause of ruin. */
    String CLAIM = "claim";

    /**
     * Says which losses matter.
     *
     * @return the loss up to which {@link #loss} need not be called: positive infinity once the path may stop
     */
    double threshold();

    /**
     * Records the position just after a claim. It ruins every capital that is strictly below the loss.
     *
     * @param loss all that has been paid less all that has been earned; positive infinity ruins every capital
     * @param claim the part of the loss that came at this moment, zero or more; only sample paths show it
     * @return the new {@link #threshold}
     */
    double loss(double time, double loss, double claim);

    /**
     * Gives the capital that the path starts from.
     *
     * @return the question's lowest
     */
    double capital();

    /** Records the capital at a moment, for sample paths. Call it just before a jump and just after. */
    void visit(double time, double capital);

    /**
     * Records dividends.
     *
     * @param presentValue zero or more, discounted to time zero at the question's rate
     */
    void dividends(double presentValue);

    /**
     * Records the ruin of {@link #capital}, which ends the path.
     *
     * @param deficit how far the capital is below zero; zero if it crept there
     * @param cause one of {@link Walk#causes()}
     */
    void ruin(double time, double deficit, String cause);
}
