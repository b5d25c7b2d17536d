package org.solvent.api.solver;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

    /**
     * Obtains an answer.
     *
     * @param rows one for each point of the question, in any order
     * @return an answer with no notes and no recorded options
     */
    public static <R> Answer<R> of(List<R> rows) {
        return new Answer<>(List.copyOf(rows), List.of(), Options.NONE);
    }

    /** Returns a copy with other rows, and the same notes and options. */
    public <S> Answer<S> withRows(List<S> newRows) {
        return new Answer<>(List.copyOf(newRows), notes, options);
    }

    /** Returns a copy with one more warning for the user. */
    public Answer<R> withNote(String note) {
        return new Answer<>(rows, Stream.concat(notes.stream(), Stream.of(note)).toList(), options);
    }

    /**
     * Records a default which the solver chose, so that the result can be computed again. If a
     * tolerance is asked for or recorded, the engine adds a note wherever a row misses it.
     *
     * @return a copy with the option set
     * @throws org.solvent.api.BadInputException for a tolerance outside (0, 1)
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Answer<?> that
                && rows.equals(that.rows)
                && notes.equals(that.notes)
                && options.equals(that.options);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rows, notes, options);
    }
}
