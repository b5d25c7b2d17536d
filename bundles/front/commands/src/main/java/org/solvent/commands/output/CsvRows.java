package org.solvent.commands.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** The result rows as CSV, with numbers in full. */
final class CsvRows implements RowWriter {
    private final CsvWriter csv;
    private List<String> columns = List.of();

    CsvRows(PrintWriter out) {
        csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    }

    @Override
    public void rows(List<Map<String, Object>> batch) {
        List<Map<String, Object>> rows = batch.stream().map(Cells::flat).toList();
        if (columns.isEmpty() && !rows.isEmpty()) {
            columns = Cells.columns(rows);
            csv.writeRecord(columns.stream().map(CsvRows::cell).toList());
        }
        for (Map<String, Object> row : rows) {
            csv.writeRecord(columns.stream()
                    .map(column -> cell(row.getOrDefault(column, "")))
                    .toList());
        }
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    // A spreadsheet would run text that starts like a formula. A leading apostrophe keeps it text.
    private static String cell(Object value) {
        String text = Cells.exact(value);
        String start = text.stripLeading();
        return value instanceof String && !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
    }

    @Override
    public void finish(Map<String, Object> fields) {}
}
