package org.solvent.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.solvent.api.BadInputException;

/**
 * What a command produced. In Gogo it is the command's value: after {@code r = ruin:ruin model.yaml}, there are
 * {@code $r value probability}, {@code $r column capital} and {@code $r get notes}.
 */
public final class Outcome {
    public static final int ANSWERED = 0;
    public static final int FAULT = 1;
    public static final int BAD_INPUT = 2;
    public static final int NO_SOLVER = 3;
    public static final int CANCELLED = 130;

    private final int status;
    private final String text;
    private final List<? extends Map<String, ?>> rows;
    private final Map<String, Object> fields;

    public Outcome(int status, String text, List<? extends Map<String, ?>> rows, Map<String, Object> fields) {
        this.status = status;
        this.text = text;
        this.rows = rows;
        this.fields = fields;
    }

    public static Outcome of(int status, String text) {
        return new Outcome(status, text, List.of(), Map.of());
    }

    /** The exit status. */
    public int status() {
        return status;
    }

    /** A field of the JSON output. */
    public Object get(String field) {
        return opened(field.equals("results") ? rows : pick(fields, field));
    }

    /** One field of every result row. */
    public List<Object> column(String field) {
        return rows.stream().map(row -> opened(pick(row, field))).collect(Collectors.toCollection(ArrayList::new));
    }

    /** One field of the only result row. */
    public Object value(String field) {
        if (rows.size() != 1) {
            throw new BadInputException("there are " + rows.size() + " rows, not one; use `column " + field + "`");
        }
        return column(field).get(0);
    }

    private static Object pick(Map<String, ?> map, String field) {
        Object value = map.get(field);
        if (value == null) {
            throw new BadInputException(
                    "there is no field " + field + "; choose from " + String.join(", ", map.keySet()));
        }
        return value;
    }

    // Gogo calls methods by reflection, which the JDK's own immutable collections do not allow.
    private static Object opened(Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((key, entry) -> copy.put(key, opened(entry)));
            return copy;
        }
        return value instanceof List<?> list
                ? list.stream().map(Outcome::opened).collect(Collectors.toCollection(ArrayList::new))
                : value;
    }

    /** The output, in the format asked for. */
    @Override
    public String toString() {
        return text;
    }
}
