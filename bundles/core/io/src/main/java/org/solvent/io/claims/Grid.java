package org.solvent.io.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.solvent.api.BadInputException;

/** The cells of a file, as trimmed text, with empty rows left out. */
final class Grid {
    static final int MAX_ROWS = 2_000_000;
    static final int MAX_COLUMNS = 1_000;
    private static final long MAX_CELLS = 10_000_000;

    final String name;
    /** What separates the cells; zero where nothing does. */
    final char delimiter;
    /** Whether a point is surely the decimal mark. */
    final boolean pointIsDecimal;

    final List<Row> rows = new ArrayList<>();
    private long cells;

    /** One row, and the line on which it starts. Empty cells at its end are left out. */
    record Row(long line, String[] cells) {
        String cell(int column) {
            return column < cells.length ? cells[column] : "";
        }
    }

    Grid(String name, char delimiter, boolean pointIsDecimal) {
        this.name = name;
        this.delimiter = delimiter;
        this.pointIsDecimal = pointIsDecimal;
    }

    void add(long line, List<String> fields) {
        String[] trimmed = new String[fields.size()];
        int length = 0;
        for (int k = 0; k < trimmed.length; k++) {
            trimmed[k] = trim(fields.get(k));
            length = trimmed[k].isEmpty() ? length : k + 1;
        }
        cells += length;
        if (rows.size() >= MAX_ROWS + 100 || length > MAX_COLUMNS || cells > MAX_CELLS) {
            throw problem(
                    line,
                    "the file is past the limit of " + MAX_ROWS + " rows, " + MAX_COLUMNS + " columns or " + MAX_CELLS
                            + " cells; keep only the columns that are needed");
        }
        if (length > 0) {
            rows.add(new Row(line, length == trimmed.length ? trimmed : Arrays.copyOf(trimmed, length)));
        }
    }

    private static String trim(String field) {
        int start = 0;
        int end = field.length();
        while (start < end && isBlank(field.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(field.charAt(end - 1))) {
            end--;
        }
        // Spreadsheets keep a cell as text by writing ="..." or a leading apostrophe.
        if (end - start >= 3 && field.startsWith("=\"", start) && field.charAt(end - 1) == '"') {
            return field.substring(start + 2, end - 1);
        }
        if (end - start >= 2 && field.charAt(start) == '"' && field.charAt(end - 1) == '"') {
            return field.substring(start + 1, end - 1);
        }
        boolean marked = end - start >= 2 && field.charAt(start) == '\'';
        return field.substring(marked ? start + 1 : start, marked && field.charAt(end - 1) == '\'' ? end - 1 : end);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }

    BadInputException problem(long line, String message) {
        return new BadInputException(name + ":" + line + ": " + message);
    }
}
