package org.solvent.io.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solvent.api.BadInputException;
import org.solvent.io.Words;

/** Applies {@code --set PATH=VALUE} to a document. */
final class Overrides {
    /** Keys that say the same thing in two ways: setting one drops the other. */
    private static final List<List<String>> ALTERNATIVES =
            List.of(List.of("premium", "loading"), List.of("frequency", "waits"), List.of("rate", "mean"));

    private Overrides() {}

    static Item.Section apply(Item.Section root, String path, String value) {
        String place = "--set " + path;
        List<String> keys = List.of(path.split("\\.", -1));
        if (keys.contains("") || value.isBlank() || keys.size() > Yaml.MAX_DEPTH) {
            throw new BadInputException(place + ": this is no setting; write it like claims.rate=2");
        }
        // A sweep sets plain numbers by the million, and they need no parser.
        Item item = SectionReader.NUMBER.matcher(value).matches()
                ? new Item.Text(place, value)
                : Yaml.parse(value, line -> place);
        return (Item.Section) set(root, keys, item);
    }

    /** A list's entry goes by its number, or by its {@code name}. */
    private static int place(Item.Items list, String key, Item value) {
        if (key.matches("\\d{1,9}") && Integer.parseInt(key) < list.items().size()) {
            return Integer.parseInt(key);
        }
        for (int k = 0; k < list.items().size(); k++) {
            if (list.items().get(k) instanceof Item.Section entry
                    && entry.spelling("name").map(entry.entries()::get).orElse(null) instanceof Item.Text name
                    && name.text().equals(key)) {
                return k;
            }
        }
        throw new BadInputException(value.place() + ": " + Words.quoted(key) + " is not in a list of "
                + list.items().size() + "; give an entry's number, counting from 0, or its name");
    }

    private static Item set(Item parent, List<String> keys, Item value) {
        if (keys.isEmpty()) {
            return value;
        }
        String key = keys.get(0);
        List<String> rest = keys.subList(1, keys.size());
        if (parent instanceof Item.Items list) {
            List<Item> items = new ArrayList<>(list.items());
            int index = place(list, key, value);
            items.set(index, set(items.get(index), rest, value));
            return new Item.Items(list.place(), items);
        }
        if (!(parent instanceof Item.Section section)) {
            throw new BadInputException(
                    value.place() + ": " + Words.quoted(key) + " is under a single value; shorten the path");
        }
        Map<String, Item> entries = new LinkedHashMap<>(section.entries());
        String written = section.spelling(key).orElse(key);
        entries.put(
                written, set(entries.getOrDefault(written, new Item.Section(value.place(), Map.of())), rest, value));
        for (List<String> pair : ALTERNATIVES) {
            int which = pair.indexOf(Item.plain(key));
            if (which >= 0) {
                section.spelling(pair.get(1 - which)).ifPresent(entries::remove);
            }
        }
        return new Item.Section(section.place(), entries);
    }
}
