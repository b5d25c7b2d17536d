package org.solvent.commands.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Aligned columns for a person to read. A number beside an error shows only the digits that the error supports. */
public final class TableWriter implements RowWriter {
    private static final Set<String> PROBABILITIES = Set.of("probability", "cumulative");

    /** The column {@code barrierError} holds the error of {@code barrier}. */
    private static final String OWN_ERROR = "Error";

    private final PrintWriter out;
    private List<Column> columns = List.of();
    private int[] widths = {};

    TableWriter(PrintWriter out) {
        this.out = out;
    }

    /** Rows as a table shows them, under their header. */
    public static List<List<String>> cells(List<? extends Map<String, ?>> rows) {
        return lines(shownColumns(rows), true, rows);
    }

    private static List<List<String>> lines(
            List<Column> columns, boolean withHeader, List<? extends Map<String, ?>> rows) {
        List<List<String>> lines = new ArrayList<>();
        if (withHeader) {
            lines.add(columns.stream()
                    .map(column -> Cells.printable(column.heading()))
                    .toList());
        }
        rows.forEach(row ->
                lines.add(columns.stream().map(column -> cell(row, column)).toList()));
        return lines;
    }

    @Override
    public void rows(List<? extends Map<String, ?>> rows) {
        boolean first = columns.isEmpty() && !rows.isEmpty();
        if (first) {
            columns = shownColumns(rows);
            widths = new int[columns.size()];
        }
        List<List<String>> lines = lines(columns, first, rows);
        boolean[] numeric = new boolean[widths.length];
        for (int c = 0; c < widths.length; c++) {
            for (List<String> line : lines) {
                widths[c] = Math.max(widths[c], line.get(c).length());
            }
            Column column = columns.get(c);
            numeric[c] = rows.stream().noneMatch(row -> column.in(row) instanceof String text && !text.isEmpty());
        }
        for (List<String> line : lines) {
            StringBuilder text = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                String padding = " ".repeat(widths[c] - line.get(c).length());
                text.append(numeric[c] ? padding + line.get(c) : line.get(c) + padding)
                        .append("  ");
            }
            out.print(text.toString().stripTrailing() + "\n");
        }
    }

    private static List<Column> shownColumns(List<? extends Map<String, ?>> rows) {
        return Column.of(rows).stream()
                .filter(column -> isWorthShowing(column, rows))
                .toList();
    }

    // A result's bundle and version are told once, under the table.
    private static boolean isWorthShowing(Column column, List<? extends Map<String, ?>> rows) {
        return switch (column.heading()) {
            case "event" -> rows.stream().anyMatch(row -> !"ruin".equals(column.in(row)));
            case "bundle", "version" -> !rows.get(0).containsKey("error");
            default -> true;
        };
    }

    private static String cell(Map<String, ?> row, Column column) {
        Object value = column.in(row);
        String name = column.heading();
        if (value instanceof Double number && row.get("error") instanceof Double error) {
            if (name.equals("error")) {
                return Cells.bound(error);
            }
            if (PROBABILITIES.contains(name)) {
                return Cells.probability(number, error);
            }
            if (name.equals("value") || (name.equals("capital") && row.containsKey("target"))) {
                return Cells.measured(number, error);
            }
        }
        if (value instanceof Double number && row.get(name + OWN_ERROR) instanceof Double error) {
            return Cells.measured(number, error);
        }
        if (value instanceof Double error && name.endsWith(OWN_ERROR)) {
            return Cells.bound(error);
        }
        if (name.equals("seconds") && value instanceof Double number) {
            return Cells.rounded(number, 2);
        }
        return Cells.printable(Cells.brief(value)).replace('\n', ' ');
    }

    @Override
    public void finish(Map<String, Object> fields) {}
}
