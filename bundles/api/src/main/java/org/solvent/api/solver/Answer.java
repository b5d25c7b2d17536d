package org.solvent.api.solver;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a solver found. Immutable.
 *
 * @param <R> the type of a row
 */
public final class Answer<R> {
    private final List<R> rows;
    private final List<String> notes;
    private final Options options;

    private Answer(List<R> rows, List<String> notes, Options options) {
        this.rows = rows;
        this.notes = notes;
        this.options = options;
    }

    /** Obtains an answer with one row for each point of the question, in any order. */
    public static <R> Answer<R> of(List<R> rows) {
        return new Answer<>(List.copyOf(rows), List.of(), Options.NONE);
    }

    /** A copy with one more warning for the user. */
    public Answer<R> withNote(String note) {
        return new Answer<>(rows, Stream.concat(notes.stream(), Stream.of(note)).toList(), options);
    }

    /**
     * A copy that records a default which the solver chose, so that the result can be computed again. If a
     * tolerance is asked for or recorded, the engine adds a note wherever a row misses it.
     */
    public Answer<R> withOption(String name, Object value) {
        return new Answer<>(rows, notes, options.with(name, value));
    }

    public List<R> rows() {
        return rows;
    }

    public List<String> notes() {
        return notes;
    }

    public Options options() {
        return options;
    }
}
