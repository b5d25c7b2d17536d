package org.solvent.commands.output;

import java.util.List;
import java.util.Map;
import org.solvent.api.command.Output;
import org.solvent.report.Spreadsheet;

/** Results as a workbook: a sheet for each table, and one that tells how they came about. */
public final class ResultWorkbook {
    private static final String ABOUT = "about";

    private final Spreadsheet spreadsheet = new Spreadsheet();
    private List<Column> columns = List.of();

    /** Adds the next rows of the results. */
    void rows(List<? extends Map<String, ?>> batch) {
        if (columns.isEmpty() && !batch.isEmpty()) {
            start(Output.RESULTS, batch);
        }
        batch.forEach(row -> spreadsheet.row(
                columns.stream().map(column -> cell(column.in(row))).toList()));
    }

    private void start(String name, List<? extends Map<String, ?>> rows) {
        columns = Column.of(rows);
        spreadsheet.table(name, columns.stream().map(Column::heading).toList());
    }

    /**
     * Adds all but the rows of finished results, and gives the file's content.
     *
     * @param inputs the texts that were given for each option
     */
    public byte[] finish(String command, Map<String, List<String>> inputs, Results results) {
        results.tables().forEach((name, rows) -> {
            if (!rows.isEmpty()) {
                start(name, rows);
                rows(rows);
            }
        });
        spreadsheet.table(ABOUT, List.of("section", "name", "value"));
        about("command", "", command);
        inputs.forEach((option, texts) -> texts.forEach(text -> about("input", option, text)));
        results.notes().forEach(note -> about("note", "", note));
        results.footers().forEach(line -> about("summary", "", line));
        results.solvers().forEach(solver -> about("solver", solver.name(), solver.bundle() + " " + solver.version()));
        results.fields().forEach((field, value) -> {
            if (!results.tables().containsKey(field) && !field.equals("notes")) {
                about(field, "", value);
            }
        });
        return spreadsheet.finish();
    }

    /** A section is spread over rows, each named by its path, as {@code --set} would name it. */
    private void about(String section, String path, Object value) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, entry) -> about(section, prefix + key, entry));
        } else if (value instanceof List<?> list && list.stream().anyMatch(Map.class::isInstance)) {
            for (int k = 0; k < list.size(); k++) {
                about(section, prefix + k, list.get(k));
            }
        } else {
            spreadsheet.row(List.of(section, path, cell(value)));
        }
    }

    private static Object cell(Object value) {
        boolean asItIs =
                value instanceof Boolean || (value instanceof Number number && Double.isFinite(number.doubleValue()));
        return asItIs ? value : Cells.printable(Cells.exact(value));
    }
}
