package org.solvent.io.claims;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.solvent.io.table.Numeral;

/** Refuses a run-off triangle, whose cells are sums over many claims. */
final class TriangleCheck {
    /** Forty years by quarter, for a few lines. */
    private static final int MOST_ROWS = 50_000;

    private static final int MOST_COLUMNS = 8;
    /** Fewer origins form a staircase by chance. */
    private static final int FEWEST_ORIGINS = 4;

    private TriangleCheck() {}

    static void run(ClaimsTable table) {
        int[] rows = table.account.open();
        if (table.accepts("triangle") || rows.length > MOST_ROWS) {
            return;
        }
        if (isWide(table, rows)) {
            throw refusal(table, "each row is one figure shorter than the last");
        }
        // A square may stand for the triangle, with the future left empty.
        List<TableColumn> sums = table.unused(column -> column.heading.isAmount());
        int[] filled = Arrays.stream(rows)
                .filter(row -> sums.isEmpty() || sums.stream().anyMatch(column -> AmountChoice.value(column, row) != 0))
                .toArray();
        List<TableColumn> axes = table.columns.stream()
                .filter(column -> column.content != TableColumn.Content.TEXT && !column.heading.isAmount())
                .filter(column -> column.sample.stream().distinct().count() < column.sample.size())
                .limit(MOST_COLUMNS)
                .toList();
        for (TableColumn origin : table.columns.stream()
                .filter(TriangleCheck::mayBeOrigin)
                .limit(MOST_COLUMNS)
                .toList()) {
            for (TableColumn development : axes) {
                if (!development.equals(origin) && isLong(origin, development, filled)) {
                    throw refusal(
                            table, "its rows are laid out by " + origin.quoted() + " and " + development.quoted());
                }
            }
        }
    }

    private static boolean mayBeOrigin(TableColumn column) {
        return (column.isTime()
                        || column.heading.isYear()
                        || column.heading.words().contains("origin"))
                && column.sample.stream().distinct().count() < column.sample.size();
    }

    private static RuntimeException refusal(ClaimsTable table, String evidence) {
        return table.grid.ambiguity(
                table.layout.headerLine(),
                "this looks like a run-off triangle, since " + evidence + ", and its cells would be cumulative sums and"
                        + " not claims; give a file with a row for each claim, or --accept triangle if this is one",
                List.of(table.accepting("Each row is a claim", "triangle")));
    }

    /** Whether most rows, one after another, lose the same number of figures. */
    private static boolean isWide(ClaimsTable table, int[] rows) {
        if (rows.length > 4 * table.columns.size() + FEWEST_ORIGINS * FEWEST_ORIGINS) {
            return false;
        }
        long[] figures = Arrays.stream(rows)
                .mapToLong(row -> table.grid.cells(row).stream()
                        .filter(cell -> {
                            Numeral numeral = cell.numeral();
                            return numeral != null && numeral.likely() != 0;
                        })
                        .count())
                .toArray();
        return longestStaircase(figures) >= Math.max(FEWEST_ORIGINS, rows.length / 2);
    }

    private static int longestStaircase(long[] counts) {
        int longest = 0;
        for (int k = 1, run = 0; k < counts.length; k++) {
            long step = counts[k] - counts[k - 1];
            run = step == 0 ? 0 : run > 0 && step == counts[k - 1] - counts[k - 2] ? run + 1 : 2;
            longest = Math.max(longest, run);
        }
        return longest;
    }

    /** Whether each pair of origin and development has one row, or one for each line, and the origins' counts step. */
    private static boolean isLong(TableColumn origin, TableColumn development, int[] rows) {
        Map<String, Map<String, Integer>> cells = new HashMap<>();
        Set<String> stages = new HashSet<>();
        for (int row : rows) {
            String stage = development.cell(row).shown();
            if (!origin.cell(row).isEmpty() && !stage.isEmpty()) {
                stages.add(stage);
                cells.computeIfAbsent(origin.cell(row).shown(), key -> new HashMap<>())
                        .merge(stage, 1, Integer::sum);
            }
        }
        long[] sizes = cells.values().stream().mapToLong(Map::size).sorted().toArray();
        boolean even = cells.values().stream()
                        .flatMap(own -> own.values().stream())
                        .distinct()
                        .count()
                == 1;
        if (!even
                || sizes.length < FEWEST_ORIGINS - 1
                || sizes[sizes.length - 1] != stages.size()
                || stages.size() < 3) {
            return false;
        }
        if (development.heading.isDevelopment()) {
            return 2 * Arrays.stream(sizes).sum() >= (long) sizes.length * stages.size();
        }
        // The oldest origins may all be fully developed.
        int steps = longestStaircase(sizes);
        return steps >= FEWEST_ORIGINS
                && sizes[0] <= sizes[1] - sizes[0]
                && IntStream.range(steps, sizes.length).allMatch(k -> sizes[k] == stages.size());
    }
}
