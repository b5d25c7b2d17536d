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

    /** Fits the family, or throws a {@link org.solvent.api.BadInputException} that says why the data do not allow it. */
    Fit fit(Observations observations, Options options, Control control);
}
