package org.solvent.api.fit;

import org.osgi.annotation.versioning.ConsumerType;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;

/** A service that fits one family of laws. {@code @Named} gives the name that follows {@code --family}. */
@ConsumerType
public interface Fitter {
    /** The option that limits the phases of a phase-type fit. */
    String MAX_PHASES = "max-phases";

    /** The option that is {@value #MINIMUM_DISTANCE} to ask for the least Anderson-Darling distance, not the likeliest law. */
    String METHOD = "method";

    /** See {@link #METHOD}. */
    String MINIMUM_DISTANCE = "ad";

    /**
     * Fits the family, allowing for the weights, thresholds and censoring. It is called from several threads at once.
     *
     * @param options those named above, where the user gave them
     * @param control to be asked several times a second whether to go on
     * @return the fit, which is the same whenever the observations and options are
     * @throws org.solvent.api.BadInputException if the data do not allow a fit of this family, saying why
     * @throws java.util.concurrent.CancellationException once the control cancels
     */
    Fit fit(Observations observations, Options options, Control control);
}
