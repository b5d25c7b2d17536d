package org.solvent.io.claims;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solvent.api.BadInputException;
import org.solvent.io.TextFile;
import org.solvent.io.Words;

/** A claims file, with its table found and its columns recognised. Nothing is left out without a note. */
public final class ClaimsFile {
    private static final int MAX_MEGABYTES = 128;

    private final Grid grid;
    private final Layout layout;
    private final Dialect dialect;
    private final List<Column> columns;

    /**
     * The claims: the rows with an amount above zero.
     *
     * @param rows their places among the table's rows
     */
    public record Claims(String column, int[] rows, double[] amounts) {}

    /**
     * When the table's rows occurred.
     *
     * @param days since 1970; NaN where the date is missing
     * @param byYear whether only the year is known
     */
    public record Timing(String column, double[] days, boolean byYear) {}

    private ClaimsFile(Grid grid, Dialect dialect) {
        this.grid = grid;
        this.dialect = dialect;
        layout = new Layout(grid);
        int width = Math.max(
                layout.header.map(row -> row.cells().length).orElse(0),
                layout.valueColumns[layout.valueColumns.length - 1] + 1);
        columns = IntStream.range(0, width)
                .mapToObj(k -> new Column(grid, layout, k))
                .toList();
    }

    /** Reads CSV, TSV or xlsx. The path {@code -} is standard input. */
    public static ClaimsFile read(Path file, Dialect dialect) {
        return new ClaimsFile(cells(file, dialect), dialect);
    }

    static Grid cells(Path file, Dialect dialect) {
        String name = TextFile.name(file);
        byte[] bytes = TextFile.bytes(file, MAX_MEGABYTES);
        if (bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3) {
            return Workbook.read(bytes, name, dialect);
        }
        if (bytes.length > 4 && bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF) {
            throw new BadInputException(name
                    + ": this is an old or password-protected Excel file; save it as xlsx or CSV, with no password");
        }
        return Delimited.read(TextFile.decode(bytes, name), name, dialect);
    }

    /** What messages call the file. */
    public String name() {
        return grid.name;
    }

    /** What was passed over or assumed so far. */
    public List<String> notes() {
        return layout.notes.stream().distinct().toList();
    }

    /** The claims in the named column, or in the one that holds amounts and is not among those taken. */
    public Claims claims(Optional<String> columnName, List<String> taken) {
        Column column = columnName.map(this::column).orElseGet(() -> amountColumn(taken));
        double[] values = column.numbers(dialect, layout.notes);
        int length = endsInTotal(values) ? values.length - 1 : values.length;
        if (length < values.length) {
            layout.passOver(layout.body.get(length), "the sum of those above it");
        }
        leaveOut(column, "missing", length, k -> Double.isNaN(values[k]));
        leaveOut(column, "zero", length, k -> values[k] == 0);
        leaveOut(column, "negative", length, k -> values[k] < 0);
        int[] rows = IntStream.range(0, length).filter(k -> values[k] > 0).toArray();
        if (rows.length == 0) {
            throw column.problem(0, "and no amount above zero; give the claims as positive amounts");
        }
        return new Claims(
                column.name,
                rows,
                Arrays.stream(rows).mapToDouble(k -> values[k]).toArray());
    }

    private static boolean endsInTotal(double[] values) {
        double last = values[values.length - 1];
        double rest = Arrays.stream(values, 0, values.length - 1)
                .filter(Double::isFinite)
                .sum();
        return values.length > 4 && last > 0 && Math.abs(last - rest) <= 1e-6 * last;
    }

    private void leaveOut(Column column, String kind, int length, IntPredicate test) {
        int[] rows = IntStream.range(0, length).filter(test).toArray();
        if (rows.length > 0) {
            layout.notes.add(grid.name + ": " + rows.length + (rows.length == 1 ? " row has a " : " rows have a ")
                    + kind
                    + " amount in " + Words.quoted(column.name) + " and " + (rows.length == 1 ? "is" : "are")
                    + " left out (first on line " + layout.body.get(rows[0]).line() + ")");
        }
    }

    private Column amountColumn(List<String> taken) {
        List<Column> candidates = new ArrayList<>(withRole(Column.Role.AMOUNT));
        taken.forEach(name -> candidates.remove(column(name)));
        if (candidates.isEmpty()) {
            throw atHeader("no column holds amounts, as far as can be told (the columns are " + names(columns)
                    + "); add one, or name it with --column");
        }
        return single(candidates, Column::isNamedLikeAnAmount, "amounts", "--column");
    }

    /** The dates or years in the named column, or in the one that holds them, if any does. */
    public Optional<Timing> timing(Optional<String> columnName) {
        List<Column> dated = withRole(Column.Role.DATE);
        List<Column> candidates = dated.isEmpty() ? withRole(Column.Role.YEAR) : dated;
        if (columnName.isEmpty() && candidates.isEmpty()) {
            return Optional.empty();
        }
        Column column = columnName
                .map(this::column)
                .orElseGet(() -> single(candidates, Column::isNamedLikeOccurrence, "dates", "--date-column"));
        return Optional.of(new Timing(column.name, column.days(dialect), column.role == Column.Role.YEAR));
    }

    private Column single(List<Column> candidates, Predicate<Column> likely, String what, String option) {
        List<Column> named = candidates.size() == 1
                ? candidates
                : candidates.stream().filter(likely).toList();
        if (named.size() != 1) {
            throw atHeader("the " + what + " may be in " + names(named.isEmpty() ? candidates : named)
                    + "; choose one with " + option);
        }
        if (candidates.size() > 1) {
            layout.notes.add(grid.name + ": the " + what + " were taken from " + Words.quoted(named.get(0).name)
                    + ", out of " + names(candidates) + "; choose another with " + option);
        }
        return named.get(0);
    }

    /** A named column's numbers, for every row of the table; NaN where one is missing. */
    public double[] numbers(String columnName) {
        return column(columnName).numbers(dialect, layout.notes);
    }

    /** The named columns' amounts, row by row. Missing and negative ones count as zero, with a note. */
    public double[][] rows(List<String> columnNames) {
        List<double[]> byColumn = columnNames.stream().map(this::numbers).toList();
        int length = layout.body.size();
        if (byColumn.stream().allMatch(ClaimsFile::endsInTotal)) {
            layout.passOver(layout.body.get(--length), "the sum of those above it");
        }
        long odd = byColumn.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(value -> !(value >= 0))
                .count();
        if (odd > 0) {
            layout.notes.add(grid.name + ": " + odd + " amounts are missing or negative, and count as zero");
        }
        return IntStream.range(0, length)
                .mapToObj(row -> byColumn.stream()
                        .mapToDouble(values -> values[row] > 0 ? values[row] : 0)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** A named column's yes-or-no cells, for every row of the table. */
    public boolean[] flags(String columnName) {
        return column(columnName).flags();
    }

    /** An error about one cell; {@code which} goes on from the cell's text. */
    public BadInputException problem(String columnName, int row, String which) {
        return column(columnName).problem(row, which);
    }

    private List<Column> withRole(Column.Role role) {
        return columns.stream().filter(column -> column.role == role).toList();
    }

    private Column column(String name) {
        List<Column> found =
                columns.stream().filter(column -> column.name.equals(name)).toList();
        if (found.isEmpty()) {
            found = columns.stream()
                    .filter(column -> column.name.equalsIgnoreCase(name.strip()))
                    .toList();
        }
        if (found.isEmpty()) {
            found = columns.stream()
                    .filter(column -> name.equals(String.valueOf(column.index + 1)))
                    .toList();
        }
        if (found.size() != 1) {
            throw atHeader("there " + (found.isEmpty() ? "is no column " : "are several columns ") + Words.quoted(name)
                    + "; give one of " + names(columns) + ", or its number from 1");
        }
        return found.get(0);
    }

    private static String names(List<Column> columns) {
        return columns.stream()
                .limit(20)
                .map(column -> Words.quoted(column.name))
                .collect(Collectors.joining(", "));
    }

    private BadInputException atHeader(String message) {
        return grid.problem(layout.header.orElse(layout.body.get(0)).line(), message);
    }
}
