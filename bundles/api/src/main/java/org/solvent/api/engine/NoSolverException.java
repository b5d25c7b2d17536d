package org.solvent.api.engine;

/** No registered solver can answer the question. The message gives each solver's reason. */
public final class NoSolverException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoSolverException(String message) {
        super(message);
    }
}
