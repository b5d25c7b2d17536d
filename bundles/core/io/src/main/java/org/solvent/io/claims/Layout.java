package org.solvent.io.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the table in a grid: its header, and its rows without the titles above and the totals below. */
final class Layout {
    private static final int SAMPLED_ROWS = 400;
    private static final Pattern SUMMARY =
            Pattern.compile("(?iu)((grand|sub)[- ]?)?(totals?|totale|totaal|sum|summe|somme"
                    + "|suma|gesamt(summe)?|razem|i alt|average|mean|count|max(imum)?|min(imum)?)\\b.{0,30}");

    private final Grid grid;
    /** The columns that mostly hold numbers or dates. */
    final int[] valueColumns;

    final Optional<Grid.Row> header;
    final List<Grid.Row> body = new ArrayList<>();
    final List<String> notes = new ArrayList<>();

    Layout(Grid grid) {
        this.grid = grid;
        List<Grid.Row> rows = grid.rows;
        List<Grid.Row> sample = sample(rows);
        int width = sample.stream().mapToInt(row -> row.cells().length).max().orElse(0);
        valueColumns =
                IntStream.range(0, width).filter(c -> holdsValues(sample, c)).toArray();
        if (valueColumns.length == 0) {
            throw grid.problem(
                    rows.isEmpty() ? 1 : rows.get(0).line(),
                    (rows.isEmpty() ? "the file is empty" : "no column holds numbers")
                            + "; give a column of claim amounts, one claim to a row");
        }
        int headerAt = findHeader(rows);
        header = headerAt < 0 ? Optional.empty() : Optional.of(rows.get(headerAt));
        int start = headerAt + 1;
        while (headerAt < 0
                && start < rows.size()
                && values(rows.get(start)) == 0
                && rows.get(start).cells().length < width) {
            start++;
        }
        if (headerAt > 0 || (headerAt < 0 && start > 0)) {
            notes.add(grid.name + ": the table starts on line "
                    + rows.get(headerAt < 0 ? Math.min(start, rows.size() - 1) : headerAt)
                            .line() + "; what is above it was passed over");
        }
        int end = rows.size();
        while (end > start + 1 && isFooter(rows.get(end - 1))) {
            passOver(rows.get(--end), "a total or a remark");
        }
        collect(rows.subList(start, end));
    }

    static <T> List<T> sample(List<T> rows) {
        int step = Math.max(1, rows.size() / SAMPLED_ROWS);
        return IntStream.range(0, rows.size() / step)
                .mapToObj(k -> rows.get(k * step))
                .toList();
    }

    private static boolean isValue(String cell) {
        return Numbers.isNumber(cell) || Dates.isDate(cell);
    }

    private static boolean holdsValues(List<Grid.Row> sample, int column) {
        List<String> cells = sample.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !Numbers.isMissing(cell))
                .dropWhile(cell -> !isValue(cell))
                .toList();
        long values = cells.stream().filter(Layout::isValue).count();
        return values > 0 && 2 * values >= cells.size() && 10 * values >= sample.size() - 10;
    }

    private long values(Grid.Row row) {
        return Arrays.stream(valueColumns).filter(c -> isValue(row.cell(c))).count();
    }

    private long labels(Grid.Row row) {
        return Arrays.stream(valueColumns)
                .mapToObj(row::cell)
                .filter(cell -> !Numbers.isMissing(cell) && !isValue(cell) && !isBrokenNumber(cell))
                .count();
    }

    private static boolean isBrokenNumber(String cell) {
        return cell.matches("(?i)[-+]?(nan|inf|infinity)|#[A-Z/0]+[!?]|[-+]?\\d.*");
    }

    /** The row before the claims that names most of the value columns; of equals, the last. */
    private int findHeader(List<Grid.Row> rows) {
        int best = -1;
        long mostLabels = (valueColumns.length + 1L) / 2;
        int rowsOfValues = 0;
        for (int k = 0; k < rows.size() && rowsOfValues < 3; k++) {
            Grid.Row row = rows.get(k);
            long labels = labels(row);
            long values = values(row);
            if (values == 0 && labels >= mostLabels && !(rowsOfValues > 0 && (best >= 0 || labels == 1))) {
                best = k;
                mostLabels = labels;
            }
            rowsOfValues += labels == 0 && values > 0 ? 1 : 0;
        }
        return best;
    }

    private boolean isFooter(Grid.Row row) {
        return (values(row) == 0 && row.cells().length == 1 && row.cell(0).contains(" ")) || isSummary(row, true);
    }

    // "Total loss" in a column of causes is a claim. A label marks a total where it displaces or lacks other values.
    private boolean isSummary(Grid.Row row, boolean atEnd) {
        for (int c = 0; c < row.cells().length; c++) {
            String cell = row.cell(c);
            if (!cell.isEmpty() && cell.charAt(0) > '9' && SUMMARY.matcher(cell).matches()) {
                boolean displaces = Arrays.binarySearch(valueColumns, c) >= 0;
                boolean bare = Arrays.stream(row.cells())
                                .filter(other -> !other.isEmpty() && !isValue(other))
                                .count()
                        == 1;
                return displaces
                        || (atEnd
                                && bare
                                && (values(row) < valueColumns.length || (c == 0 && valueColumns.length == 1)));
            }
        }
        return false;
    }

    private void collect(List<Grid.Row> rows) {
        for (Grid.Row row : rows) {
            if (header.isPresent() && Arrays.equals(row.cells(), header.get().cells())) {
                continue;
            }
            if (isSummary(row, false) || row.cell(0).startsWith("# ")) {
                passOver(row, "a total or a remark");
                continue;
            }
            body.add(row);
        }
        if (body.isEmpty()) {
            throw grid.problem(
                    header.map(Grid.Row::line).orElse(1L), "there are no claims here; give one claim to a row");
        }
        refuseSplitCells();
    }

    // A row longer than the header most often has an unquoted 1,234.50 in it, whose first part looks like an amount.
    private void refuseSplitCells() {
        int usual = header.map(row -> row.cells().length)
                .orElseGet(() -> sample(body).stream()
                        .mapToInt(row -> row.cells().length)
                        .sorted()
                        .toArray()[sample(body).size() / 2]);
        boolean rowNames = header.isPresent() && grid.delimiter != ',';
        for (Grid.Row row : body) {
            if (row.cells().length > usual && !rowNames && Numbers.isNumber(row.cell(usual))) {
                throw grid.problem(
                        row.line(),
                        "this row has " + row.cells().length + " cells where " + usual
                                + " are expected; put quotes around amounts with commas in them, or name every column");
            }
        }
    }

    void passOver(Grid.Row row, String what) {
        if (notes.size() < 8) {
            notes.add(grid.name + ":" + row.line() + ": this row is " + what + ", and was passed over");
        }
    }
}
