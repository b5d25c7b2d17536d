package org.solvent.api.engine;

import org.jspecify.annotations.Nullable;

/** A solver threw, ran out of time or gave an impossible answer. The message names its bundle and the cause. */
public final class SolverFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SolverFailedException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
