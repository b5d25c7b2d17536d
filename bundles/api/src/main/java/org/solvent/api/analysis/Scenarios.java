package org.solvent.api.analysis;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;

/**
 * A grid of settings for a model: every combination of its axes, with the last changing fastest. A path is as in
 * {@link org.solvent.api.model.ModelDocument#with}; the path {@code scenario} only labels. Immutable.
 */
public final class Scenarios {
    /** One scenario with no settings: the model as it stands. */
    public static final Scenarios NONE = new Scenarios(List.of(), 1);

    /** Hours of work for the quickest solver, so a larger grid is a slip. */
    private static final long MOST = 100_000_000;

    private final List<Axis> axes;
    private final long size;

    private record Axis(List<String> paths, List<List<Object>> rows) {}

    private Scenarios(List<Axis> axes, long size) {
        this.axes = axes;
        this.size = size;
    }

    /**
     * Adds an axis along which one key changes.
     *
     * @param values numbers, or YAML as text; one or more
     * @return a copy
     * @throws BadInputException as {@link #varyTogether} does
     */
    public Scenarios vary(String path, List<?> values) {
        return varyTogether(
                List.of(path),
                values.stream().map(value -> List.<Object>of(value)).toList());
    }

    /**
     * Adds an axis along which several keys change together.
     *
     * @param rows one or more, each with a value for each path
     * @return a copy
     * @throws BadInputException if a key is varied twice, a row does not fit, or there are over 100 million scenarios
     */
    public Scenarios varyTogether(List<String> paths, List<? extends List<?>> rows) {
        Set<String> seen = new HashSet<>(paths());
        if (!paths.stream().allMatch(seen::add)) {
            throw new BadInputException("a key is varied twice; give all its values in one list");
        }
        if (paths.isEmpty() || rows.isEmpty() || rows.stream().anyMatch(row -> row.size() != paths.size())) {
            throw new BadInputException("the scenarios of " + paths + " are incomplete; give a value for each path");
        }
        if (size * rows.size() > MOST) {
            throw new BadInputException("the grid has more than " + MOST + " scenarios; take larger steps");
        }
        Axis axis = new Axis(
                List.copyOf(paths),
                rows.stream().map(row -> List.<Object>copyOf(row)).toList());
        return new Scenarios(Stream.concat(axes.stream(), Stream.of(axis)).toList(), size * rows.size());
    }

    /** {@return the paths that are varied, in order; empty for {@link #NONE}} */
    public List<String> paths() {
        return axes.stream().flatMap(axis -> axis.paths().stream()).toList();
    }

    /** {@return the number of scenarios, 1 or more} */
    public long size() {
        return size;
    }

    /**
     * Works out one scenario.
     *
     * @param number from 0 to below the size
     * @return its values, by path
     * @throws IndexOutOfBoundsException for any other number
     */
    public Map<String, Object> settings(long number) {
        Objects.checkIndex(number, size);
        Map<String, Object> settings = new LinkedHashMap<>();
        long stride = size;
        for (Axis axis : axes) {
            stride /= axis.rows().size();
            List<Object> values =
                    axis.rows().get((int) (number / stride % axis.rows().size()));
            for (int k = 0; k < values.size(); k++) {
                settings.put(axis.paths().get(k), values.get(k));
            }
        }
        return Collections.unmodifiableMap(settings);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scenarios that && axes.equals(that.axes);
    }

    @Override
    public int hashCode() {
        return axes.hashCode();
    }

    @Override
    public String toString() {
        return size + " scenarios of " + paths();
    }
}
