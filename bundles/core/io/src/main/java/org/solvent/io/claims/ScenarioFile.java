package org.solvent.io.claims;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solvent.io.Words;

/**
 * A table of scenarios: a header of model paths, and a row of values for each scenario.
 *
 * @param rows each value is a number, or else the cell's text
 */
public record ScenarioFile(List<String> paths, List<List<Object>> rows, List<String> notes) {
    private static final Pattern LABEL = Pattern.compile("(?i)scenario|name|label|(remark|comment|note)s?");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum):?");

    /** Whether a column only describes its scenario, and is no key of the model. */
    public static boolean isLabel(String path) {
        return LABEL.matcher(path).matches();
    }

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
        Grid.Row header = table.get(0);
        boolean endsInTotal = table.size() > 2
                && TOTAL.matcher(table.get(table.size() - 1).cell(0)).matches();
        List<Grid.Row> body = table.subList(1, table.size() - (endsInTotal ? 1 : 0));
        int[] columns = IntStream.range(
                        0,
                        table.stream().mapToInt(row -> row.cells().length).max().orElseThrow())
                .filter(c -> table.stream().anyMatch(row -> !row.cell(c).isEmpty()))
                .toArray();
        List<String> paths = Arrays.stream(columns).mapToObj(header::cell).toList();
        if (paths.stream().anyMatch(path -> path.isEmpty() || Numbers.isNumber(path))) {
            throw grid.problem(
                    header.line(),
                    "a column has no name; head each with a path, such as claims.rate, and put quotes around values with commas in them");
        }
        Optional<Character> mark = grid.pointIsDecimal && grid.delimiter != ',' ? Optional.of('.') : decimalMark(body);
        boolean[] labels = new boolean[header.cells().length];
        Arrays.stream(columns).forEach(c -> labels[c] = isLabel(header.cell(c)));
        return new ScenarioFile(
                paths,
                body.stream()
                        .map(row -> Arrays.stream(columns)
                                .mapToObj(c -> labels[c] ? row.cell(c) : value(grid, row, row.cell(c), mark))
                                .toList())
                        .toList(),
                endsInTotal ? List.of(grid.name + ": the last row is a total, and was passed over") : List.of());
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

    private static Object value(Grid grid, Grid.Row row, String cell, Optional<Character> mark) {
        if (cell.isEmpty()) {
            throw grid.problem(row.line(), "this row has an empty cell; give a value in every column");
        }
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
