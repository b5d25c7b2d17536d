package org.solvent.api.rewrite;

import org.osgi.annotation.versioning.ConsumerType;

/** The clock on which a rewritten model runs. It starts at zero, and never goes back. */
@ConsumerType
public interface TimeChange {
    /**
     * Reads the clock.
     *
     * @param time in the original model: zero or more, or infinite
     * @return the time in the rewritten model
     */
    double reading(double time);

    /**
     * Undoes {@link #reading}.
     *
     * @param reading zero or more
     * @return the first time at which the clock reaches it; infinite if it never does
     */
    double time(double reading);
}
