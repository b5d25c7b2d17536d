package org.solvent.api.command;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.engine.Result;

/**
 * Where a command puts its results. Rows, tables and fields are for programs: JSON has them all, and CSV has one table.
 * People see the rows, unless the command lays out a screen with {@link #line} and {@link #show}.
 *
 * <p>A value is a text, a flag, a number, or a list or map of values. NaN stands for a number that is not known. Beside
 * an {@code error}, people see only the digits of {@code probability}, {@code cumulative}, {@code value} or a required
 * {@code capital} that it supports. Any other field {@code x} may have its error in {@code xError}.
 */
@ProviderType
public interface Output {
    /** The name of the table that {@link #row} adds to. */
    String RESULTS = "results";

    /** Adds a row to the results. Rows are written in batches, so there may be any number of them. */
    void row(Map<String, ?> row);

    /**
     * Credits a result, and adds a row for each of its own, with the solver's name, bundle and version.
     *
     * @param settings those of the result's scenario; empty if nothing was varied
     */
    <R> void rows(Result<R> result, Map<String, ?> settings, Function<R, Row> fields);

    /** Records a result's notes, time, solver and options, and none of its rows. */
    void credit(Result<?> result);

    /**
     * Sets a further table: a field of the JSON, and what CSV has under {@code --table NAME}.
     *
     * @throws IllegalArgumentException if {@link Syntax#withTables} did not name it
     */
    void table(String name, List<? extends Map<String, ?>> rows);

    /** Sets a field of the JSON. */
    void field(String name, Object value);

    /** Warns the user. A note that is repeated counts once. */
    void note(String text);

    /** Adds to the computing time that is reported. */
    void addSeconds(double seconds);

    /** {@return whether nothing but the screen will be seen, so that rows and tables need not be computed} */
    boolean isScreenOnly();

    /** Adds a line to the screen, which people then see in place of the rows. Begin the screen before the rows. */
    void line(String text);

    /** Adds a table to the screen. */
    void show(List<? extends Map<String, ?>> rows);

    /** Adds a line that people see last, under the rows or the screen. A line that is repeated counts once. */
    void footer(String text);
}
