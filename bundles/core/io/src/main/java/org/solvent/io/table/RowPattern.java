package org.solvent.io.table;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What the usual row of a text file looks like, under one way of cutting it.
 *
 * @param kinds a letter for each cell: d for a date, n for a number, t for anything else
 * @param rows how many of the sampled rows hold a date or a number
 * @param rowsOfWidth how many of those have the usual number of cells
 */
record RowPattern(String kinds, long rows, long rowsOfWidth) {
    static RowPattern of(List<List<String>> sample) {
        List<String> all = sample.stream()
                .map(RowPattern::kinds)
                .filter(kinds -> values(kinds) > 0)
                .toList();
        String usual = all.stream()
                .collect(Collectors.groupingBy(kinds -> kinds, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
        return new RowPattern(
                usual,
                all.size(),
                all.stream().filter(kinds -> kinds.length() == usual.length()).count());
    }

    static String kinds(List<String> cells) {
        StringBuilder kinds = new StringBuilder();
        for (String text : cells) {
            Cell cell = Cell.of(TableFile.trim(text));
            kinds.append(cell.isNumber() ? 'n' : cell.isDate() ? 'd' : 't');
        }
        return kinds.toString();
    }

    static long values(String kinds) {
        return kinds.chars().filter(kind -> kind != 't').count();
    }

    int width() {
        return kinds.length();
    }

    long values() {
        return values(kinds);
    }

    /** Whether some cells make a row like the usual one. */
    boolean fits(List<String> cells) {
        if (cells.size() != width()) {
            return false;
        }
        String own = kinds(cells);
        for (int k = 0; k < width(); k++) {
            if (kinds.charAt(k) != 't'
                    && kinds.charAt(k) != own.charAt(k)
                    && !Cell.of(TableFile.trim(cells.get(k))).isMissing()) {
                return false;
            }
        }
        return values(own) > 0;
    }
}
