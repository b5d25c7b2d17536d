package org.solvent.commands.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Aligned columns for a person to read. A number beside an error shows only the digits that the error supports. */
final class TableWriter implements RowWriter {
    private static final Set<String> MEASURED = Set.of("probability", "cumulative", "value");

    private final PrintWriter out;
    private List<String> columns = List.of();
    private int[] widths = {};

    TableWriter(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void rows(List<Map<String, Object>> batch) {
        List<Map<String, Object>> rows = batch.stream().map(Cells::flat).toList();
        List<List<String>> lines = new ArrayList<>();
        if (columns.isEmpty() && !rows.isEmpty()) {
            columns = shownColumns(rows);
            widths = new int[columns.size()];
            lines.add(columns.stream().map(Cells::printable).toList());
        }
        rows.forEach(row ->
                lines.add(columns.stream().map(column -> cell(row, column)).toList()));
        boolean[] numeric = new boolean[widths.length];
        for (int c = 0; c < widths.length; c++) {
            for (List<String> line : lines) {
                widths[c] = Math.max(widths[c], line.get(c).length());
            }
            String column = columns.get(c);
            numeric[c] = rows.stream().noneMatch(row -> row.get(column) instanceof String);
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

    static List<List<String>> cells(List<Map<String, Object>> batch) {
        List<Map<String, Object>> rows = batch.stream().map(Cells::flat).toList();
        List<String> shown = shownColumns(rows);
        return Stream.concat(
                        Stream.of(shown),
                        rows.stream()
                                .map(row -> shown.stream()
                                        .map(column -> cell(row, column))
                                        .toList()))
                .toList();
    }

    private static List<String> shownColumns(List<Map<String, Object>> rows) {
        return Cells.columns(rows).stream()
                .filter(column -> isWorthShowing(column, rows))
                .toList();
    }

    // A result's bundle and version are told once, under the table.
    private static boolean isWorthShowing(String column, List<Map<String, Object>> rows) {
        return switch (column) {
            case "event" -> rows.stream().anyMatch(row -> !"ruin".equals(row.get("event")));
            case "bundle", "version" -> !rows.get(0).containsKey("error");
            default -> true;
        };
    }

    private static String cell(Map<String, Object> row, String column) {
        Object value = row.getOrDefault(column, "");
        if (value instanceof Double number && row.get("error") instanceof Double error) {
            if (column.equals("error")) {
                return Cells.bound(error);
            }
            if (MEASURED.contains(column) || (column.equals("capital") && row.containsKey("target"))) {
                return Cells.measured(number, error);
            }
        }
        if (column.equals("seconds") && value instanceof Double number) {
            return Cells.rounded(number, 2);
        }
        return Cells.printable(Cells.brief(value)).replace('\n', ' ');
    }

    @Override
    public void finish(Map<String, Object> fields) {}
}
