package org.solvent.api.solver;

import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ConsumerType;

/** A computation's line to whoever waits for it. Any thread may call it. */
@ConsumerType
public interface Control {
    /** Never cancels, and ignores progress. */
    Control NONE = () -> false;

    /** Returns whether the answer is no longer wanted. */
    boolean isCancelled();

    /** Reports the share of the work that is done, from 0 to 1. */
    default void progress(double share) {}

    /**
     * Stops work that is no longer wanted. Call it several times a second.
     *
     * @throws CancellationException once {@link #isCancelled()}
     */
    default void checkpoint() {
        if (isCancelled()) {
            throw new CancellationException("cancelled");
        }
    }

    /**
     * Obtains the control for one stage of the work.
     *
     * @param from the share that is done when the stage starts, from 0 to 1
     * @param to the share that is done when it ends, from {@code from} to 1
     * @return a control that cancels with this one, and whose progress from 0 to 1 spans that stage
     */
    default Control part(double from, double to) {
        Control whole = this;
        return new Control() {
            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }

            @Override
            public void progress(double share) {
                whole.progress(from + (to - from) * share);
            }
        };
    }
}
