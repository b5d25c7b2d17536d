package org.solvent.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** An xlsx workbook, written sheet by sheet and held compressed. No cell is ever a formula. */
public final class Spreadsheet {
    /** Excel's limit. */
    private static final int LONGEST_TEXT = 32_767;

    /** Rows held before they are compressed. */
    private static final int BATCH = 4096;

    /** In characters: room for a number with its exponent, and at most a third of a screen. */
    private static final int NARROWEST = 14;

    private static final int WIDEST = 70;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Workbook workbook = new Workbook(bytes, "Solvent", null);
    private final int mostRows;
    private @Nullable Worksheet sheet;
    private String name = "";
    private List<String> headings = List.of();
    private int[] widths = {};
    private int part;
    private int row;

    public Spreadsheet() {
        this(Worksheet.MAX_ROWS);
    }

    Spreadsheet(int mostRows) {
        this.mostRows = mostRows;
    }

    /** Starts a table. One that is too long for a sheet goes on in another, numbered from 2. */
    public void table(String tableName, List<String> columnHeadings) {
        endSheet();
        name = tableName;
        headings = columnHeadings;
        widths = headings.stream().mapToInt(String::length).toArray();
        part = 0;
        nextSheet();
    }

    private Worksheet nextSheet() {
        endSheet();
        Worksheet next = workbook.newWorksheet(++part == 1 ? name : name + " " + part);
        for (int column = 0; column < headings.size(); column++) {
            next.value(0, column, headings.get(column));
            next.style(0, column).bold().set();
        }
        next.freezePane(0, 1);
        row = 1;
        sheet = next;
        return next;
    }

    /** Adds a row of finite numbers, flags and texts, one for each heading. An empty text leaves its cell blank. */
    public void row(List<?> values) {
        Worksheet current = sheet == null || row == mostRows ? nextSheet() : sheet;
        for (int column = 0; column < values.size(); column++) {
            Object value = values.get(column);
            if (value instanceof Number number) {
                current.value(row, column, number);
            } else if (value instanceof Boolean flag) {
                current.value(row, column, flag);
            } else if (!value.toString().isEmpty()) {
                String text = value.toString();
                current.value(
                        row,
                        column,
                        text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT - 4) + " ..." : text);
                widths[column] = Math.max(widths[column], text.length());
            }
        }
        if (++row % BATCH == 0) {
            flush(current, false);
        }
    }

    private void endSheet() {
        if (sheet != null) {
            flush(sheet, true);
            sheet = null;
        }
    }

    private void flush(Worksheet current, boolean last) {
        for (int column = 0; column < widths.length; column++) {
            current.width(column, Math.max(NARROWEST, Math.min(WIDEST, widths[column] + 2)));
        }
        try {
            if (last) {
                current.finish();
            } else {
                current.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends the workbook, which must have a table, and gives the file's content. */
    public byte[] finish() {
        endSheet();
        try {
            workbook.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
