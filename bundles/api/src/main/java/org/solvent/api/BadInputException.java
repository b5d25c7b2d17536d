package org.solvent.api;

/** Something the user gave cannot be used. The message names the cause and the remedy, in the user's terms. */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates one whose message gives the cause, a semicolon, and the remedy. */
    public BadInputException(String message) {
        super(message);
    }

    /** The same, keeping the failure that revealed the bad input. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
