package org.solvent.api.command;

import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.engine.SolverInfo;
import org.solvent.api.solver.Estimate;

/** Named values in the order of their columns: an immutable map that is cheap to make by the million. */
public final class Row extends AbstractMap<String, Object> {
    /** The field that holds a scenario's settings. Tables show them as the leading columns. */
    public static final String SETTINGS = "settings";

    /** Names and values in turn. */
    private final Object[] cells;

    private Row(Object[] cells) {
        this.cells = cells;
    }

    /**
     * Obtains a row.
     *
     * @param namesAndValues a name, its value, the next name, and so on
     * @return the row
     * @throws IllegalArgumentException if a name is no text, or has no value
     */
    public static Row of(Object... namesAndValues) {
        return new Row(new Object[0]).with(namesAndValues);
    }

    /** {@return the fields that {@code ruin} gives for an estimate} */
    public static Row from(Estimate estimate) {
        Row row = new Row(new Object[] {
            "capital", estimate.capital(),
            "horizon", estimate.horizon(),
            "event", estimate.event(),
            "probability", estimate.probability(),
            "error", known(estimate.error())
        });
        row = estimate.lower().isPresent() ? row.with("lower", estimate.lower().getAsDouble()) : row;
        return estimate.upper().isPresent() ? row.with("upper", estimate.upper().getAsDouble()) : row;
    }

    /** {@return the fields that {@code capital} gives for a required capital} */
    public static Row from(RequiredCapital required) {
        return of(
                "horizon", required.horizon(),
                "target", required.target(),
                "capital", required.capital(),
                "error", known(required.error()));
    }

    private static double known(double error) {
        return Double.isFinite(error) ? error : Double.NaN;
    }

    /**
     * Adds fields at the end. One whose name is already here keeps its place, and takes the new value.
     *
     * @param namesAndValues a name, its value, the next name, and so on
     * @return a copy
     * @throws IllegalArgumentException if a name is no text, or has no value
     */
    public Row with(Object... namesAndValues) {
        Object[] more = Arrays.copyOf(cells, cells.length + namesAndValues.length);
        int used = cells.length;
        for (int k = 0; k < namesAndValues.length; k += 2) {
            if (!(namesAndValues[k] instanceof String name)
                    || k + 1 == namesAndValues.length
                    || namesAndValues[k + 1] == null) {
                throw new IllegalArgumentException("a row takes names and values in turn");
            }
            int at = place(more, used, name);
            more[at] = name;
            more[at + 1] = namesAndValues[k + 1];
            used = Math.max(used, at + 2);
        }
        return new Row(used == more.length ? more : Arrays.copyOf(more, used));
    }

    /** {@return a copy with another map's fields added, as by {@link #with}} */
    public Row withAll(Map<String, ?> fields) {
        Row row = this;
        for (Map.Entry<String, ?> field : fields.entrySet()) {
            row = row.with(field.getKey(), field.getValue());
        }
        return row;
    }

    /** {@return a copy with the fields {@code solver}, {@code bundle} and {@code version}} */
    public Row withSolver(SolverInfo solver) {
        return with("solver", solver.name(), "bundle", solver.bundle(), "version", solver.version());
    }

    /** {@return a copy with a scenario's settings; this row, if there are none} */
    public Row withSettings(Map<String, ?> settings) {
        return settings.isEmpty() ? this : with(SETTINGS, settings);
    }

    /** Where a name stands among the used cells, or else the first free place. */
    private static int place(Object[] cells, int used, Object name) {
        // Texts keep their hash codes, so most are told apart without being read.
        int hash = name.hashCode();
        int at = 0;
        while (at < used && !(((String) cells[at]).hashCode() == hash && name.equals(cells[at]))) {
            at += 2;
        }
        return at;
    }

    @Override
    public @Nullable Object get(@Nullable Object name) {
        int at = name == null ? cells.length : place(cells, cells.length, name);
        return at < cells.length ? cells[at + 1] : null;
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        return get(name) != null;
    }

    @Override
    public int size() {
        return cells.length / 2;
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super Object> action) {
        for (int k = 0; k < cells.length; k += 2) {
            action.accept((String) cells[k], cells[k + 1]);
        }
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
        Set<Map.Entry<String, Object>> entries = new LinkedHashSet<>();
        forEach((name, value) -> entries.add(Map.entry(name, value)));
        return Collections.unmodifiableSet(entries);
    }
}
