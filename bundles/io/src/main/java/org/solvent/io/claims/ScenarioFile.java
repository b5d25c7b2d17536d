package org.solvent.io.claims;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.solvent.io.Words;

/**
 * A table of scenarios: a header of model paths, and a row of values for each scenario.
 *
 * @param rows each value is a number, or else the cell's text
 */
public record ScenarioFile(List<String> paths, List<List<Object>> rows) {
    /** Reads CSV, TSV or xlsx, with the limits of a claims file. */
    public static ScenarioFile read(Path file) {
        Grid grid = ClaimsFile.cells(file, Dialect.DETECTED);
        int width = Layout.sample(grid.rows).stream()
                .mapToInt(row -> row.cells().length)
                .max()
                .orElse(0);
        // A title has one cell.
        List<Grid.Row> table = grid.rows.stream()
                .dropWhile(row ->
                        row.cells().length == 1 && (width > 1 || row.cell(0).contains(" ")))
                .toList();
        if (table.size() < 2) {
            throw grid.problem(
                    1,
                    "there are no scenarios here; give a header of paths, such as claims.rate, and a row for each scenario");
        }
        List<String> paths = List.of(table.get(0).cells());
        if (paths.stream().anyMatch(path -> path.isEmpty() || Numbers.isNumber(path))) {
            throw grid.problem(table.get(0).line(), "a column has no name; head each with a path, such as claims.rate");
        }
        List<Grid.Row> body = table.subList(1, table.size());
        Optional<Character> mark = grid.pointIsDecimal && grid.delimiter != ',' ? Optional.of('.') : decimalMark(body);
        return new ScenarioFile(
                paths,
                body.stream().map(row -> values(grid, row, paths.size(), mark)).toList());
    }

    private static String withoutPercent(String cell) {
        return cell.endsWith("%") ? cell.substring(0, cell.length() - 1) : cell;
    }

    /** That of the first number which can be read in only one way. */
    private static Optional<Character> decimalMark(List<Grid.Row> body) {
        return body.stream()
                .flatMap(row -> Arrays.stream(row.cells()))
                .map(ScenarioFile::withoutPercent)
                .filter(cell -> Double.isNaN(Numbers.parse(cell, '.')) != Double.isNaN(Numbers.parse(cell, ',')))
                .map(cell -> Double.isNaN(Numbers.parse(cell, '.')) ? ',' : '.')
                .findFirst();
    }

    private static List<Object> values(Grid grid, Grid.Row row, int width, Optional<Character> mark) {
        if (row.cells().length != width || List.of(row.cells()).contains("")) {
            throw grid.problem(
                    row.line(),
                    "this row does not have one value for each of the " + width
                            + " columns; fill every cell, and put quotes around values with commas in them");
        }
        return Arrays.stream(row.cells())
                .map(cell -> value(grid, row, cell, mark))
                .toList();
    }

    private static Object value(Grid grid, Grid.Row row, String cell, Optional<Character> mark) {
        String digits = withoutPercent(cell);
        if (!Numbers.isNumber(digits)) {
            return cell;
        }
        double value = Numbers.parse(digits, mark.orElse('.'));
        boolean doubtful =
                mark.isEmpty() && value != Numbers.parse(digits, ',') && (cell.contains(",") || grid.delimiter == ';');
        if (doubtful || Double.isNaN(value)) {
            throw grid.problem(
                    row.line(),
                    "the separator in " + Words.quoted(cell)
                            + " may mark decimals or thousands; use one decimal mark throughout, and no other separator");
        }
        return digits.equals(cell)
                ? value
                : BigDecimal.valueOf(value).movePointLeft(2).doubleValue();
    }
}
