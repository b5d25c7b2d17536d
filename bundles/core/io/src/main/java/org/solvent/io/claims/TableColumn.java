package org.solvent.io.claims;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.claims.Reading;
import org.solvent.io.Words;
import org.solvent.io.table.Cell;
import org.solvent.io.table.Grid;
import org.solvent.io.table.Numeral;

/** One column of a claims table, and what it seems to hold. */
final class TableColumn {
    /** The share of a column that decides what it holds; the rest may be totals, placeholders and slips. */
    private static final double MOSTLY = 0.8;
    /** With fewer filled cells in the sample, a column whose name matters is searched for more. */
    private static final int ENOUGH_CELLS = 20;
    /** With fewer cells, amounts might all look like months by chance. */
    private static final int FEWEST_MONTHS = 5;

    private static final Pattern YES = Pattern.compile("1([.,]0*)?|true|t|yes|y|x|wahr|vrai|ja|oui");
    private static final Pattern NO = Pattern.compile("|0([.,]0*)?|false|f|no|n|falsch|faux|nein|non");

    final Grid grid;
    final int index;
    final String name;
    final Heading heading;
    final Content content;
    /** Some of its cells, none of them missing. */
    final List<Cell> sample;

    private final int[] body;
    private int @Nullable [] sources;

    /** What a column is taken to hold, unless the user says otherwise. */
    enum Content {
        NUMBERS,
        DATES,
        YEARS,
        /** Numbers that name or count things. */
        LABELS,
        TEXT,
        NOTHING
    }

    TableColumn(Grid grid, TableLayout layout, int[] body, int index) {
        this.grid = grid;
        this.body = body;
        this.index = index;
        String title = layout.title(index);
        name = title.isEmpty() ? String.valueOf(index + 1) : title;
        heading = Heading.of(title);
        boolean named = heading.mayBeDate() || heading.isYear() || heading.isAmount();
        List<Cell> some = filled(Grid.sample(body));
        sample = named && some.size() < ENOUGH_CELLS
                ? filled(Grid.sample(Arrays.stream(body)
                        .filter(row -> grid.shape(row, index) != Grid.Shape.EMPTY)
                        .toArray()))
                : some;
        content = guess(layout.holdsValues(index));
    }

    private List<Cell> filled(int[] rows) {
        return Arrays.stream(rows)
                .mapToObj(this::cell)
                .filter(cell -> !cell.isMissing())
                .toList();
    }

    private static boolean mostly(List<Cell> cells, Predicate<Cell> test) {
        return !cells.isEmpty() && cells.stream().filter(test).count() >= MOSTLY * cells.size();
    }

    private Content guess(boolean holdsValues) {
        List<Cell> values = sample.stream().filter(Cell::isValue).toList();
        boolean dateName = heading.mayBeDate() || heading.isYear();
        if (!holdsValues && !(dateName && mostly(sample, Cell::isValue))) {
            if (dateName && mostly(sample, cell -> cell.text().matches("\\d\\d[-/]\\d\\d"))) {
                return Content.DATES;
            }
            return sample.isEmpty() ? Content.NOTHING : Content.TEXT;
        }
        if (values.isEmpty()) {
            return Content.TEXT;
        }
        if (2 * values.stream().filter(Cell::isNumber).count() < values.size()) {
            return heading.isNumbering() && !dateName ? Content.TEXT : Content.DATES;
        }
        boolean unnamed = !heading.isLabel() && !heading.isAmount();
        double[] numbers = numbers();
        boolean whole = Arrays.stream(numbers).allMatch(value -> value == Math.rint(value));
        if (dateName
                ? mostly(values, DateCells::isYear)
                : unnamed && values.stream().allMatch(DateCells::isYear) && !counts()) {
            return Content.YEARS;
        }
        if (dateName
                && mostly(
                        values,
                        cell -> DateCells.isDate(cell, heading.mayBeDate())
                                || (heading.isDate() && DateCells.isSixDigits(cell)))) {
            return Content.DATES;
        }
        if (unnamed
                && (values.size() >= FEWEST_MONTHS || values.stream().allMatch(Cell::isDate))
                && mostly(values, cell -> DateCells.isDate(cell, false))) {
            return Content.DATES;
        }
        if (heading.isAmount()) {
            return whole && heading.isLabel() ? Content.LABELS : Content.NUMBERS;
        }
        boolean flags = Arrays.stream(numbers).allMatch(value -> value == 0 || value == 1);
        boolean padded = values.stream().anyMatch(cell -> cell.text().matches("0\\d+"));
        boolean label =
                heading.isDate() || flags || padded || (whole && (heading.isLabel() || heading.isYear() || counts()));
        return label ? Content.LABELS : Content.NUMBERS;
    }

    /** The sample's numbers, each under whichever decimal mark suits it. */
    double[] numbers() {
        return sample.stream()
                .map(Cell::numeral)
                .filter(Objects::nonNull)
                .mapToDouble(Numeral::likely)
                .toArray();
    }

    /** Whether the values differ and lie close together, as row and claim numbers do. */
    boolean counts() {
        double[] sorted = Arrays.stream(numbers()).sorted().toArray();
        return sorted.length >= 3
                && Arrays.stream(sorted).distinct().count() == sorted.length
                && sorted[sorted.length - 1] - sorted[0] < 1.5 * body.length;
    }

    boolean isTime() {
        return content == Content.DATES || content == Content.YEARS;
    }

    Cell cell(int row) {
        return grid.cell(row, index);
    }

    /** The cell that speaks for a row: its own, or the one above that heads its group. Never for amounts. */
    Cell label(int row) {
        if (sources == null) {
            sources = findSources();
        }
        return cell(sources.length == 0 ? row : sources[row]);
    }

    private int[] findSources() {
        List<Grid.Merge> merges = grid.merges().stream()
                .filter(merge -> merge.column() == index && merge.lastLine() > merge.firstLine())
                .sorted((a, b) -> Integer.compare(a.firstLine(), b.firstLine()))
                .toList();
        boolean outline = merges.stream().noneMatch(merge -> merge.firstLine() >= grid.line(body[0])) && isOutline();
        if (merges.isEmpty() && !outline) {
            return new int[0];
        }
        if (outline) {
            grid.note(quoted() + " is filled only where it changes, so each value was carried down to the empty cells"
                    + " below it; if that is wrong, fill them in");
        }
        int[] found = new int[grid.size()];
        int next = 0;
        for (int row = 0, head = 0; row < found.length; row++) {
            head = grid.shape(row, index) == Grid.Shape.EMPTY ? head : row;
            while (next < merges.size() && merges.get(next).lastLine() < grid.line(row)) {
                next++;
            }
            boolean merged = next < merges.size() && merges.get(next).firstLine() == grid.line(head);
            found[row] = outline || merged ? head : row;
        }
        return found;
    }

    /** Whether each value stands once, at the head of its rows, as in a pivot table. */
    private boolean isOutline() {
        int[] filled = Arrays.stream(body)
                .filter(row -> grid.shape(row, index) != Grid.Shape.EMPTY)
                .toArray();
        return content != Content.DATES
                && filled.length > 1
                && filled[0] == body[0]
                && 2 * filled.length <= body.length
                && Arrays.stream(filled).mapToObj(this::cell).distinct().count() == filled.length;
    }

    /** For each of some rows, the place among them of the first with the same label; its own if it has none. */
    int[] firstWithSameLabel(int[] rows) {
        // Open addressing, since a map of two million texts would not fit beside the file.
        int[] slots = new int[Integer.highestOneBit(rows.length) * 4];
        int[] hashes = new int[rows.length];
        int[] first = new int[rows.length];
        for (int k = 0; k < rows.length; k++) {
            Cell cell = label(rows[k]);
            first[k] = k;
            if (!cell.isMissing()) {
                String key = cell.shown();
                byte[] bytes = key.getBytes(StandardCharsets.UTF_8);
                hashes[k] = (int) Grid.hash(bytes, 0, bytes.length);
                int slot = hashes[k] & (slots.length - 1);
                while (slots[slot] > 0
                        && !(hashes[slots[slot] - 1] == hashes[k]
                                && label(rows[slots[slot] - 1]).shown().equals(key))) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = slots[slot] > 0 ? slots[slot] : k + 1;
                first[k] = slots[slot] - 1;
            }
        }
        return first;
    }

    /** A yes-or-no cell. An empty one is no. */
    boolean flag(int row) {
        String text = cell(row).shown().toLowerCase(Locale.ROOT);
        boolean yes = YES.matcher(text).matches();
        if (!yes && !NO.matcher(text).matches()) {
            throw problem(row, "which is neither yes nor no; write 1 or 0");
        }
        return yes;
    }

    String quoted() {
        return Words.quoted(name);
    }

    /** An error about one cell; {@code which} goes on from the cell's text. */
    BadInputException problem(int row, String which) {
        return grid.problem(grid.line(row), about(row) + which);
    }

    BadInputException ambiguity(int row, String which, List<Reading> readings) {
        return grid.ambiguity(grid.line(row), about(row) + which, readings);
    }

    private String about(int row) {
        String place = grid.origin().isWorkbook() ? " in cell " + letters(index) + grid.line(row) : "";
        return "the column " + quoted() + " has " + Words.quoted(cell(row).shown()) + place + ", ";
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
