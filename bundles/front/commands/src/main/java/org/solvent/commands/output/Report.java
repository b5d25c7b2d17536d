package org.solvent.commands.output;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A command's output as it is put together. Nothing is written until the command ends or has thousands of rows, so
 * a command that fails early leaves nothing that looks like an answer.
 */
public final class Report {
    /** Stands for a number that is not known. */
    public static final double UNKNOWN = Double.NaN;

    private static final int BATCH = 4096;
    private static final int MOST_NOTES = 100;

    private final Format format;
    private final PrintWriter out;
    private final RowWriter writer;
    private final Consumer<String> noteListener;
    private final boolean keepsRows;
    private final List<Map<String, Object>> kept = new ArrayList<>();
    private final List<Map<String, Object>> pending = new ArrayList<>();
    private final Map<String, Object> fields = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final StringWriter ownLayout = new StringWriter();
    private final List<String> closing = new ArrayList<>();
    private double seconds;

    public Report(Format format, PrintWriter out, Consumer<String> noteListener, boolean keepsRows) {
        this.format = format;
        this.out = out;
        this.writer = format.writer(out);
        this.noteListener = noteListener;
        this.keepsRows = keepsRows;
    }

    /** A row or a section, from keys and values in turn. */
    public static Map<String, Object> row(Object... keysAndValues) {
        Map<String, Object> row = new LinkedHashMap<>();
        for (int k = 0; k < keysAndValues.length; k += 2) {
            row.put((String) keysAndValues[k], keysAndValues[k + 1]);
        }
        return row;
    }

    /** Rows as a table shows them, under their header. */
    public static List<List<String>> cells(List<Map<String, Object>> rows) {
        return TableWriter.cells(rows);
    }

    /** A section as JSON text. */
    public static String json(Map<String, Object> section) {
        return JsonWriter.text(section);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The lines that the table format shows last. */
    public List<String> closing() {
        return List.copyOf(closing);
    }

    public void add(Map<String, Object> row) {
        pending.add(row);
        if (keepsRows) {
            kept.add(row);
        }
        if (pending.size() == BATCH) {
            flushRows();
        }
    }

    private void flushRows() {
        if (format != Format.TABLE || ownLayout.getBuffer().isEmpty()) {
            writer.rows(pending);
        }
        pending.clear();
        out.flush();
    }

    /** Sets a field that stands beside the results in the JSON. */
    public void put(String field, Object value) {
        fields.put(field, value);
    }

    public void note(String text) {
        if (notes.size() <= MOST_NOTES) {
            String note = notes.size() < MOST_NOTES ? text : "there were more notes than these " + MOST_NOTES;
            if (notes.add(note)) {
                noteListener.accept(note);
            }
        }
    }

    public void notes(List<String> texts) {
        texts.forEach(this::note);
    }

    public void addSeconds(double more) {
        seconds += more;
    }

    /** Adds a line to a layout of the command's own, which the table format then shows in place of the rows. */
    public void line(String text) {
        ownLayout.append(Cells.printable(text)).append('\n');
    }

    /** Adds a table to the command's own layout. */
    public void table(List<Map<String, Object>> rows) {
        new TableWriter(new PrintWriter(ownLayout)).rows(rows);
    }

    /** Adds a line that the table format shows last. */
    public void close(String text) {
        if (!closing.contains(text)) {
            closing.add(text);
        }
    }

    public void finish() {
        flushRows();
        fields.put("notes", List.copyOf(notes));
        fields.put("seconds", seconds);
        writer.finish(fields);
        if (format == Format.TABLE) {
            out.print(ownLayout);
            out.print(closing.isEmpty() ? "" : "\n");
            closing.forEach(text -> out.print(Cells.printable(text) + "\n"));
        }
        out.flush();
    }

    public List<Map<String, Object>> keptRows() {
        return kept;
    }

    public Map<String, Object> fields() {
        return fields;
    }
}
