package org.solvent.io.claims;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.claims.ClaimsRequest;
import org.solvent.io.Words;
import org.solvent.io.table.Cell;
import org.solvent.io.table.Grid;
import org.solvent.io.table.Numeral;
import org.solvent.io.table.TableFile;

/**
 * A table of scenarios: a header of model paths, and a row of values for each scenario.
 *
 * @param rows each value is a number, or else the cell's text
 */
public record ScenarioFile(List<String> paths, List<List<Object>> rows, List<String> notes) {
    private static final Pattern LABEL = Pattern.compile("(?i)scenario|name|label|(remark|comment|note)s?");

    /** Whether a column only describes its scenario, and is no key of the model. */
    public static boolean isLabel(String path) {
        return LABEL.matcher(path).matches();
    }

    /** Reads CSV, TSV or xlsx, with the limits of a claims file. */
    public static ScenarioFile read(Path file) {
        Grid grid = TableFile.read(ClaimsRequest.of(file));
        int[] all = IntStream.range(0, grid.size()).toArray();
        int width = Arrays.stream(Grid.sample(all)).map(grid::width).max().orElse(0);
        // A title has one cell.
        int[] table = Arrays.stream(all)
                .dropWhile(row -> grid.width(row) == 1
                        && (width > 1 || grid.cell(row, 0).text().contains(" ")))
                .toArray();
        if (table.length < 2) {
            throw grid.problem(
                    1,
                    "there are no scenarios here; give a header of paths, such as claims.rate, and a row for each scenario");
        }
        int header = table[0];
        int[] body = body(grid, table);
        int[] columns = IntStream.range(
                        0, Arrays.stream(table).map(grid::width).max().orElseThrow())
                .filter(c -> Arrays.stream(table).anyMatch(row -> grid.shape(row, c) != Grid.Shape.EMPTY))
                .filter(c -> !isRowNumbers(grid, header, body, c))
                .toArray();
        List<String> paths = Arrays.stream(columns)
                .mapToObj(c -> TableLayout.oneLine(grid.cell(header, c).shown()))
                .toList();
        if (paths.stream().anyMatch(path -> path.isEmpty() || Cell.of(path).isNumber())) {
            throw grid.problem(
                    grid.line(header),
                    "a column has no name; head each with a path, such as claims.rate, and put quotes around values with commas in them");
        }
        List<Boolean> labels = paths.stream().map(ScenarioFile::isLabel).toList();
        char mark = decimalMark(
                grid,
                body,
                IntStream.range(0, columns.length)
                        .filter(k -> !labels.get(k))
                        .map(k -> columns[k])
                        .toArray());
        List<List<Object>> rows = new ArrayList<>();
        for (int row : body) {
            Object[] values = new Object[columns.length];
            Arrays.setAll(
                    values,
                    k -> labels.get(k) ? grid.cell(row, columns[k]).shown() : value(grid, row, columns[k], mark));
            rows.add(List.of(values));
        }
        return new ScenarioFile(paths, rows, grid.notes());
    }

    private static int[] body(Grid grid, int[] table) {
        int last = table[table.length - 1];
        boolean endsInTotal = table.length > 2
                && (TotalLabel.of(grid.cell(last, 0).text()) == TotalLabel.SUM
                        || grid.cells(last).stream()
                                .filter(cell -> !cell.isEmpty())
                                .allMatch(cell -> cell.kind() == Cell.Kind.TOTAL));
        if (endsInTotal) {
            grid.note("the last row is a total, and was passed over");
        }
        int[] body = Arrays.stream(table, 1, table.length - (endsInTotal ? 1 : 0))
                .filter(row -> !grid.haveSameCells(row, table[0]))
                .toArray();
        long hidden = Arrays.stream(body).filter(grid::isHidden).count();
        if (hidden > 0) {
            grid.note(Words.count(hidden, "row is", "rows are")
                    + " hidden or filtered out of view, and read like the rest; delete any that are not wanted");
        }
        return body;
    }

    /** R and pandas number the rows in a first column that has no name. */
    private static boolean isRowNumbers(Grid grid, int header, int[] body, int column) {
        return column == 0
                && grid.cell(header, 0).isEmpty()
                && IntStream.of(0, 1)
                        .anyMatch(first -> IntStream.range(0, body.length)
                                .allMatch(k -> grid.cell(body[k], 0).shown().equals(String.valueOf(first + k))));
    }

    private static @Nullable Numeral numeral(String text) {
        return Numeral.parse(text.endsWith("%") ? text.substring(0, text.length() - 1) : text);
    }

    /** Zero if the numbers that are written as text do not show it. */
    private static char decimalMark(Grid grid, int[] body, int[] columns) {
        DecimalMark evidence = new DecimalMark();
        for (int row : body) {
            for (int column : columns) {
                Cell cell = grid.cell(row, column);
                Numeral numeral = cell.isText() ? numeral(cell.text()) : null;
                if (numeral != null) {
                    evidence.add(numeral, row);
                }
            }
        }
        if (evidence.restsOnSlip() && evidence.shown() == ',') {
            throw doubt(grid, evidence.firstDoubtful().orElseThrow(), "this row");
        }
        return evidence.shown();
    }

    private static RuntimeException doubt(Grid grid, int row, String where) {
        return grid.problem(
                grid.line(row),
                "the separator in " + where
                        + " may mark decimals or thousands; use one decimal mark throughout, and no other separator");
    }

    private static Object value(Grid grid, int row, int column, char mark) {
        Cell cell = grid.cell(row, column);
        if (cell.isEmpty()) {
            throw grid.problem(grid.line(row), "this row has an empty cell; give a value in every column");
        }
        if (!cell.isText()) {
            if (!cell.isNumber()) {
                throw grid.problem(grid.line(row), "this row has " + Words.quoted(cell.shown()) + "; give a number");
            }
            return cell.number();
        }
        Numeral numeral = numeral(cell.text());
        if (numeral == null) {
            return cell.text();
        }
        double value = numeral.under(mark == 0 ? '.' : mark);
        boolean doubtful = mark == 0
                && numeral.isDoubtful()
                && (cell.text().contains(",") || grid.origin().delimiter() == ';');
        if (doubtful || Double.isNaN(value)) {
            throw doubt(grid, row, Words.quoted(cell.text()));
        }
        return cell.text().endsWith("%")
                ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue()
                : value;
    }
}
