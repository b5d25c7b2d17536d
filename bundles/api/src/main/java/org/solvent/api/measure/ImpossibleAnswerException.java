package org.solvent.api.measure;

/** A {@link Measure} found that a solver's answer cannot be right. The engine adds the names of solver and bundle. */
public final class ImpossibleAnswerException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param what the impossible thing, such as {@code a probability of 1.5}
     */
    public ImpossibleAnswerException(String what) {
        super(what);
    }
}
