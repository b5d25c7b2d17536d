package org.solvent.commands.output;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A table as the text of a CSV file. */
public final class CsvText {
    /** Rows are made this many at a time, since a million would not fit at once. */
    private static final int BATCH = 1_000;

    private CsvText() {}

    /** The rows, by their numbers from 0, must all have the same fields. */
    public static String of(int count, IntFunction<Map<String, ?>> row) {
        StringWriter text = new StringWriter();
        CsvRows csv = new CsvRows(new PrintWriter(text));
        for (int start = 0; start < count; start += BATCH) {
            csv.rows(IntStream.range(start, Math.min(count, start + BATCH))
                    .mapToObj(row)
                    .toList());
        }
        return text.toString();
    }
}
