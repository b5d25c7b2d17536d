package org.solvent.io.model;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value in a model document, with the place where it was written. Immutable. */
sealed interface Item {
    /** Such as {@code model.yaml:3}. */
    String place();

    /** A single value, as it was written. */
    record Text(String place, String text) implements Item {}

    /**
     * A list.
     *
     * @param doubt a note for when it is read as numbers, whose commas may not all part two entries
     */
    record Items(String place, List<Item> items, Optional<String> doubt) implements Item {
        Items(String place, List<Item> items) {
            this(place, items, Optional.empty());
        }
    }

    /** Keys and their values, in the order written. A value's place is its key's. */
    record Section(String place, Map<String, Item> entries) implements Item {
        /** The key as it is written here, whatever its case and whether it has hyphens or underscores. */
        Optional<String> spelling(String key) {
            return entries.containsKey(key)
                    ? Optional.of(key)
                    : entries.keySet().stream()
                            .filter(written -> plain(written).equals(plain(key)))
                            .findFirst();
        }
    }

    /** A key or a name in its standard spelling. */
    static String plain(String key) {
        // An East Asian keyboard types full-width letters. Other keys are spared the loading of Unicode's tables.
        boolean wide = false;
        for (int k = 0; k < key.length(); k++) {
            wide |= key.charAt(k) > '\uFF00';
        }
        return (wide ? Normalizer.normalize(key, Normalizer.Form.NFKC) : key)
                .strip()
                .toLowerCase(Locale.ROOT)
                .replace('_', '-')
                .replace(' ', '-');
    }

    /** From nested maps, lists, numbers and text. */
    static Item of(@Nullable Object value, String place) {
        if (value instanceof Map<?, ?> map) {
            Map<String, Item> entries = new LinkedHashMap<>();
            map.forEach((key, entry) -> entries.put(String.valueOf(key), of(entry, place)));
            return new Section(place, entries);
        }
        if (value instanceof List<?> list) {
            return new Items(place, list.stream().map(entry -> of(entry, place)).toList());
        }
        return new Text(place, value == null ? "" : value.toString());
    }
}
