package org.solvent.commands.output;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.solvent.api.command.Row;

/**
 * A column of a flat table: a field of the rows, or one of their settings.
 *
 * @param heading the key, unless a setting's is also a field's
 */
record Column(String heading, String key, boolean isSetting) {
    /** The settings first, then the fields, each in the order first met. */
    static List<Column> of(List<? extends Map<String, ?>> rows) {
        Set<String> fields = new LinkedHashSet<>();
        Set<String> paths = new LinkedHashSet<>();
        for (Map<String, ?> row : rows) {
            row.forEach((key, value) -> {
                if (key.equals(Row.SETTINGS) && value instanceof Map<?, ?> settings) {
                    settings.keySet().forEach(path -> paths.add(path.toString()));
                } else {
                    fields.add(key);
                }
            });
        }
        return Stream.concat(
                        paths.stream()
                                .map(path -> new Column(fields.contains(path) ? "set " + path : path, path, true)),
                        fields.stream().map(field -> new Column(field, field, false)))
                .toList();
    }

    /** The row's value in this column; an empty text if it has none. */
    Object in(Map<String, ?> row) {
        Object value = !isSetting
                ? row.get(key)
                : row.get(Row.SETTINGS) instanceof Map<?, ?> settings ? settings.get(key) : null;
        return value == null ? "" : value;
    }
}
