package org.solvent.commands.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows as CSV, with numbers in full. */
final class CsvRows implements RowWriter {
    private final PrintWriter out;
    private final StringBuilder text = new StringBuilder();
    private List<Column> columns = List.of();

    // Down a sweep most cells repeat the one above, so each column keeps its last value with the text for it.
    private @Nullable Object[] lastValues = {};
    private String[] lastTexts = {};

    CsvRows(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void rows(List<? extends Map<String, ?>> batch) {
        text.setLength(0);
        if (columns.isEmpty() && !batch.isEmpty()) {
            columns = Column.of(batch);
            lastValues = new Object[columns.size()];
            lastTexts = new String[columns.size()];
            text.append(String.join(
                            ",",
                            columns.stream()
                                    .map(column -> cell(column.heading()))
                                    .toList()))
                    .append('\n');
        }
        batch.forEach(this::append);
        out.append(text);
    }

    private void append(Map<String, ?> row) {
        for (int c = 0; c < lastTexts.length; c++) {
            Object value = columns.get(c).in(row);
            if (!value.equals(lastValues[c])) {
                lastValues[c] = value;
                lastTexts[c] = cell(value);
            }
            text.append(lastTexts[c]).append(c + 1 < lastTexts.length ? ',' : '\n');
        }
    }

    private static String cell(Object value) {
        String text = Cells.exact(value);
        if (value instanceof Number) {
            return text;
        }
        // A spreadsheet would run text that starts like a formula. A leading apostrophe keeps it text.
        String start = text.stripLeading();
        String safe = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
        return safe.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '-' || c == '.') ? safe : quoted(safe);
    }

    private static String quoted(String text) {
        StringWriter line = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(line)) {
            csv.writeRecord(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString().substring(0, line.getBuffer().length() - 1);
    }

    @Override
    public void finish(Map<String, Object> fields) {}
}
