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
    /** Characters written at once: few enough to stay in the processor's cache while they are copied and encoded. */
    private static final int PIECE = 16_384;

    private final PrintWriter out;
    private final StringBuilder text = new StringBuilder();
    private char[] piece = {};
    private List<Column> columns = List.of();

    // Down a sweep most cells repeat the one above, so each column keeps its last value with the text for it.
    private @Nullable Object[] lastValues = {};
    private String[] lastTexts = {};

    CsvRows(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void rows(List<? extends Map<String, ?>> batch) {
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
        for (Map<String, ?> row : batch) {
            append(row);
            if (text.length() > PIECE) {
                write();
            }
        }
        write();
    }

    private void write() {
        if (piece.length < text.length()) {
            piece = new char[text.length()];
        }
        text.getChars(0, text.length(), piece, 0);
        out.write(piece, 0, text.length());
        text.setLength(0);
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
