package org.solvent.io.claims;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solvent.api.BadInputException;
import org.solvent.io.Words;

/** Reads CSV and TSV, and finds out what separates the cells. */
final class Delimited {
    private static final char NONE = 0x1F;
    private static final int SAMPLED_ROWS = 300;
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[ \\t,;]*\\n", Pattern.CASE_INSENSITIVE);

    private Delimited() {}

    static Grid read(String whole, String name, Dialect dialect) {
        Matcher declared = DECLARED.matcher(whole);
        boolean declares = declared.lookingAt();
        String text = declares ? whole.substring(declared.end() - 1) : whole;
        char delimiter = dialect.delimiter()
                .orElseGet(() -> declares ? declared.group(1).charAt(0) : detect(text, name, dialect));
        if (delimiter == '"' || delimiter == '\n' || delimiter == '#') {
            throw new BadInputException(name + ":1: '" + delimiter + "' cannot separate cells; use a comma or a tab");
        }
        return parse(text, name, delimiter, Integer.MAX_VALUE);
    }

    private static Grid parse(String text, String name, char delimiter, int mostRows) {
        Grid grid = new Grid(name, delimiter == NONE ? 0 : delimiter, delimiter == ',');
        long line = 0;
        // The library takes either blanks before a quote or text after one, not both.
        boolean padded = text.contains(delimiter + " \"");
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!padded)
                .trimWhitespacesAroundQuotes(padded)
                .ofCsvRecord(text)) {
            for (Iterator<CsvRecord> records = reader.iterator(); records.hasNext() && grid.rows.size() < mostRows; ) {
                CsvRecord record = records.next();
                line = record.getStartingLineNumber();
                if (mostRows > SAMPLED_ROWS) {
                    refuseSwallowedRows(record, delimiter, grid);
                }
                grid.add(line, record.getFields());
            }
        } catch (CsvParseException | IOException e) {
            if (mostRows > SAMPLED_ROWS) {
                throw grid.problem(line + 1, "this row cannot be read as CSV; check its quotes and its length");
            }
        }
        return grid;
    }

    // An opening quote that is never closed makes one cell of all the rows up to the next quote.
    private static void refuseSwallowedRows(CsvRecord record, char delimiter, Grid grid) {
        int width = record.getFieldCount();
        for (String field : record.getFields()) {
            if (field.indexOf('\n') >= 0
                    && field.lines()
                            .skip(1)
                            .filter(inner ->
                                    inner.chars().filter(c -> c == delimiter).count() >= width - 1)
                            .anyMatch(inner -> Arrays.stream(inner.split(Pattern.quote(String.valueOf(delimiter)), -1))
                                    .anyMatch(Numbers::isNumber))) {
                throw grid.problem(
                        record.getStartingLineNumber(),
                        "a quote opens here and takes in the rows below it; close it or remove it");
            }
        }
    }

    private static char detect(String text, String name, Dialect dialect) {
        for (char candidate : new char[] {'\t', ';', '|'}) {
            if (splits(parse(text, name, candidate, SAMPLED_ROWS))) {
                return candidate;
            }
        }
        Grid byComma = parse(text, name, ',', SAMPLED_ROWS);
        Grid undivided = parse(text, name, NONE, SAMPLED_ROWS);
        List<Grid.Row> rows = undivided.rows;
        int first = 0;
        while (first < rows.size() && !Numbers.isNumber(rows.get(first).cell(0))) {
            first++;
        }
        List<String> body = rows.subList(first, rows.size()).stream()
                .map(row -> row.cell(0))
                .toList();
        if (body.isEmpty() || body.stream().filter(Numbers::isNumber).count() < 0.8 * body.size()) {
            return ',';
        }
        // Every row reads as one number, such as 12,50. The header says whether it is one cell or two.
        boolean yearFirst = body.stream().allMatch(cell -> cell.matches("(19|20)\\d\\d,.*"));
        if (yearFirst || (first > 0 && rows.get(first - 1).cell(0).contains(",") && splits(byComma))) {
            return ',';
        }
        if (first == 0
                && dialect.decimal().isEmpty()
                && splits(byComma)
                && body.stream().allMatch(cell -> cell.matches("\\d+,[1-9]\\d*"))) {
            throw undivided.problem(
                    rows.get(0).line(),
                    Words.quoted(body.get(0))
                            + " may be one amount or two cells; give --decimal comma or --delimiter ,");
        }
        return NONE;
    }

    /** Whether most rows have several cells. */
    private static boolean splits(Grid grid) {
        return 2 * grid.rows.stream().filter(row -> row.cells().length > 1).count() > grid.rows.size();
    }
}
