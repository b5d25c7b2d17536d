package org.solvent.io.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solvent.io.claims.RowAccount.Fate;
import org.solvent.io.table.Cell;
import org.solvent.io.table.Currencies;
import org.solvent.io.table.Grid;

/** Finds the table in a grid: its header, and its rows without the titles above and the remarks among and below. */
final class TableLayout {
    private static final Pattern BROKEN_NUMBER =
            Pattern.compile("(?is)[-+]?(nan|inf|infinity)|#[A-Z/0]+[!?]|[-+]?\\d.*|=.*");
    private static final Pattern RULE = Pattern.compile("[-=_+:| ]{3,}");
    private static final Pattern UNIT = Pattern.compile(
            "(?iu)|\\(.*\\)|\\[.*]|in .*|[dmyjta]{2,4}([-/.]?[dmyjta]{2,4}){1,2}|.{0,4} ?'?(1[,. ]?)?000s?( ?\\D{1,3})?|%");
    private static final Pattern SCALE =
            Pattern.compile("(?i)^(k|m|t|mio\\.?|tsd\\.?) ?| ?(k|m|mn|millions?|thousands?)$");
    /** A header is looked for until this many rows of values have gone by. */
    private static final int ROWS_OF_VALUES = 3;

    private final Grid grid;
    private final RowAccount account;
    /** The columns that mostly hold numbers or dates. */
    private final int[] valueColumns;

    private final List<Integer> headerRows = new ArrayList<>();
    private List<String> titles = List.of();
    private List<String> units = List.of();

    TableLayout(Grid grid, RowAccount account) {
        this.grid = grid;
        this.account = account;
        int[] rows = account.open();
        int[] sample = Grid.sample(rows);
        int width = Arrays.stream(sample).map(grid::width).max().orElse(0);
        valueColumns =
                IntStream.range(0, width).filter(c -> holdsValues(sample, c)).toArray();
        if (valueColumns.length == 0) {
            throw grid.problem(
                    rows.length == 0 ? 1 : grid.line(rows[0]),
                    (rows.length == 0 ? "the file is empty" : "no column holds numbers")
                            + "; give a column of claim amounts, one claim to a row" + encodingHint(grid));
        }
        int start = readTop(rows, width);
        int end = rows.length;
        while (end > start + 1 && isFooter(rows[end - 1])) {
            account.set(rows[--end], Fate.REMARK);
        }
        for (int k = start; k < end; k++) {
            classify(rows[k]);
        }
        if (account.open().length == 0) {
            throw grid.problem(headerLine(), "there are no claims here; give one claim to a row");
        }
        titles = RowNames.aligned(grid, titles, Grid.sample(account.open()));
    }

    /** A code page that was guessed may have garbled a name or a currency sign. */
    static String encodingHint(Grid grid) {
        return grid.origin().guessedEncoding()
                ? " (the file is not UTF-8; if letters look wrong, give --encoding)"
                : "";
    }

    String title(int column) {
        return column < titles.size() ? titles.get(column) : "";
    }

    String unit(int column) {
        return column < units.size() ? units.get(column) : "";
    }

    int width() {
        return Math.max(titles.size(), valueColumns[valueColumns.length - 1] + 1);
    }

    boolean holdsValues(int column) {
        return Arrays.binarySearch(valueColumns, column) >= 0;
    }

    int headerLine() {
        return grid.line(headerRows.isEmpty() ? 0 : headerRows.get(0));
    }

    /** Whether half the cells below its name are values, and a tenth of the rows have one. */
    private boolean holdsValues(int[] sample, int column) {
        List<Boolean> cells = Arrays.stream(sample)
                .mapToObj(row -> grid.cell(row, column))
                .filter(cell -> !cell.isMissing())
                .map(Cell::isValue)
                .dropWhile(isValue -> !isValue)
                .toList();
        long values = cells.stream().filter(isValue -> isValue).count();
        return values > 0 && 2 * values >= cells.size() && 10 * values >= sample.length - 10;
    }

    private long values(int row) {
        return Arrays.stream(valueColumns)
                .filter(c -> grid.cell(row, c).isValue())
                .count();
    }

    private long labels(int row) {
        return Arrays.stream(valueColumns)
                .mapToObj(c -> grid.cell(row, c))
                .filter(cell -> !cell.isMissing() && !cell.isValue() && !isBrokenNumber(cell) && !isRule(cell))
                .count();
    }

    private static boolean isBrokenNumber(Cell cell) {
        return BROKEN_NUMBER.matcher(cell.text()).matches();
    }

    private static boolean isRule(Cell cell) {
        return RULE.matcher(cell.text()).matches();
    }

    /** Accounts for the titles and the header, and gives the place among the rows at which the body starts. */
    private int readTop(int[] rows, int width) {
        int header = findHeader(rows);
        if (header > 0 && isUnits(rows[header]) && labels(rows[header - 1]) >= labels(rows[header])) {
            header--;
        }
        int start = header + 1;
        while (header < 0 && start < rows.length && values(rows[start]) == 0 && grid.width(rows[start]) < width) {
            start++;
        }
        int top = header < 0 ? start : header;
        IntStream.range(0, top).forEach(k -> account.set(rows[k], Fate.TITLE));
        if (IntStream.range(0, top).anyMatch(k -> !isRule(grid.cell(rows[k], 0)))) {
            grid.note("the table starts on line " + grid.line(rows[Math.min(top, rows.length - 1)])
                    + "; what is above it was passed over");
        }
        if (header >= 0) {
            titles = texts(rows[header]);
            headerRows.add(rows[header]);
            if (header > 0 && grid.width(rows[header - 1]) > 1 && values(rows[header - 1]) == 0) {
                // A name that is merged over two rows of a header stands in the upper one.
                List<String> upper = texts(rows[header - 1]);
                titles = IntStream.range(0, Math.max(upper.size(), titles.size()))
                        .mapToObj(c -> title(c).isEmpty() && c < upper.size() ? upper.get(c) : title(c))
                        .toList();
            }
            if (start + 1 < rows.length && (isUnits(rows[start]) || isSecondHeader(rows[start]))) {
                units = texts(rows[start]);
                headerRows.add(rows[start++]);
            }
            headerRows.forEach(row -> account.set(row, Fate.HEADER));
        }
        return start;
    }

    private List<String> texts(int row) {
        return grid.cells(row).stream().map(cell -> oneLine(cell.shown())).toList();
    }

    static String oneLine(String name) {
        return name.replaceAll("\\s*[\\r\\n]\\s*", " ").strip();
    }

    /** The row before the claims that names most of the value columns; of equals, the last. */
    private int findHeader(int[] rows) {
        int best = -1;
        long mostLabels = (valueColumns.length + 1L) / 2;
        int rowsOfValues = 0;
        for (int k = 0; k < rows.length && rowsOfValues < ROWS_OF_VALUES; k++) {
            long labels = labels(rows[k]);
            long values = values(rows[k]);
            // A title such as "Valued at, 2023-12-31" has values too, but the header follows it at once.
            boolean late = rowsOfValues > 0 && (labels == 1 || (best >= 0 && labels <= mostLabels));
            if (labels >= mostLabels && (values == 0 || (labels > values && rowsOfValues == 0)) && !late) {
                best = k;
                mostLabels = labels;
            }
            rowsOfValues += labels == 0 && values > 0 ? 1 : 0;
        }
        return best;
    }

    /** "EUR 000" reads as a number, but a claim would have its other values too. */
    private boolean isUnits(int row) {
        return grid.cells(row).stream().allMatch(cell -> cell.isText() && isUnit(cell.text()))
                && (values(row) == 0
                        || (values(row) < valueColumns.length
                                && grid.cells(row).stream()
                                        .noneMatch(cell -> cell.text().matches("[1-9][\\d,. ]*"))));
    }

    private static boolean isUnit(String text) {
        return UNIT.matcher(text).matches()
                || Currencies.isCurrency(text)
                || Currencies.isCurrency(SCALE.matcher(text).replaceFirst(""));
    }

    private boolean isSecondHeader(int row) {
        return valueColumns.length > 1 && values(row) == 0 && labels(row) > 0;
    }

    private boolean isFooter(int row) {
        if (values(row) > 0 || grid.cells(row).stream().allMatch(Cell::isMissing)) {
            return false;
        }
        if (grid.width(row) == 1 && grid.cell(row, 0).text().contains(" ")) {
            return true;
        }
        boolean setApart = grid.line(row) > grid.line(row - 1) + 1 || valueColumns.length > 1;
        return setApart && labels(row) > 0;
    }

    private void classify(int row) {
        if (grid.shape(row, 0) == Grid.Shape.FIGURES) {
            return;
        }
        for (int header : headerRows) {
            if (grid.haveSameCells(row, header)) {
                account.set(row, Fate.HEADER);
                return;
            }
        }
        Cell first = grid.cell(row, grid.shape(row, 0) == Grid.Shape.EMPTY ? 1 : 0);
        if (first.text().startsWith("# ")) {
            account.set(row, Fate.REMARK);
        } else if (!first.isEmpty()
                && "-=_+:".indexOf(first.shown().charAt(0)) >= 0
                && isRule(first)
                && values(row) == 0) {
            account.set(row, Fate.HEADER);
        }
    }

    // A row longer than the header most often has an unquoted 1,234.50 in it, whose first part looks like an amount.
    void refuseSplitCells() {
        if (!titles.isEmpty() && grid.origin().delimiter() != ',') {
            return;
        }
        int[] body = account.open();
        int[] widths =
                Arrays.stream(Grid.sample(body)).map(grid::width).sorted().toArray();
        int usual = titles.isEmpty() ? widths[widths.length / 2] : titles.size();
        for (int row : body) {
            if (grid.width(row) > usual && (grid.cell(row, usual).isNumber() || isShifted(row))) {
                throw grid.problem(
                        grid.line(row),
                        "this row has " + grid.width(row) + " cells where " + usual
                                + " are expected; put quotes around amounts with commas in them, or name every column");
            }
        }
    }

    /** Whether the end of an amount has spilt into a column of text. */
    private boolean isShifted(int row) {
        return grid.origin().delimiter() == ','
                && Arrays.stream(valueColumns)
                        .anyMatch(c -> !holdsValues(c + 1)
                                && grid.cell(row, c).isNumber()
                                && grid.cell(row, c + 1).text().matches("\\d\\d|\\d{3}(\\.\\d+)?"));
    }
}
