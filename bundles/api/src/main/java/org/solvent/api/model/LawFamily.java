package org.solvent.api.model;

import org.osgi.annotation.versioning.ConsumerType;
import org.solvent.api.law.Law;

/** A service that builds the law which a model file names after {@code law:}. Name it with {@code @Named}. */
@ConsumerType
public interface LawFamily {
    /**
     * Builds the law. The keys {@code law} and {@code above} are already taken care of.
     *
     * @return an immutable law whose definition builds it again
     * @throws org.solvent.api.BadInputException from {@link Parameters#problem}, if a parameter is missing or out of range
     */
    Law build(Parameters parameters);
}
