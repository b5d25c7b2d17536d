package org.solvent.api.solver;

import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ConsumerType;

/** A computation's line to whoever waits for it. Any thread may call it. */
@ConsumerType
public interface Control {
    /** Never cancels, and ignores progress. */
    Control NONE = () -> false;

    boolean isCancelled();

    /** Reports the share of the work that is done, from 0 to 1. */
    default void progress(double share) {}

    /** Throws {@link CancellationException} once the answer is no longer wanted. Call it several times a second. */
    default void checkpoint() {
        if (isCancelled()) {
            throw new CancellationException("cancelled");
        }
    }
}
