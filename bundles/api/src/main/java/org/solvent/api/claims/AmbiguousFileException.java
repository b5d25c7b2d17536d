package org.solvent.api.claims;

import java.util.List;
import org.solvent.api.BadInputException;

/** A file can be read in ways that give different claims. The message names them, and so does {@link #readings}. */
public final class AmbiguousFileException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final Reading[] readings;

    /**
     * Creates the refusal.
     *
     * @param message the cause and the remedy, complete without the readings
     * @param readings one or more, the likeliest first
     */
    public AmbiguousFileException(String message, List<Reading> readings) {
        super(message);
        this.readings = readings.toArray(Reading[]::new);
    }

    /** {@return the readings that a setting can choose, the likeliest first} */
    public List<Reading> readings() {
        return List.of(readings);
    }
}
