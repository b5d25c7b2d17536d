package org.solvent.io.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.solvent.api.claims.Claims;
import org.solvent.io.Words;
import org.solvent.io.table.Grid;

/** What became of each row of a file. A row is a claim until it is given another fate, so none can go missing. */
final class RowAccount {
    private static final int LINES_SHOWN = 5;

    private final Grid grid;
    private final Fate[] fates;
    private final Set<Fate> met = EnumSet.of(Fate.CLAIM);
    private int @Nullable [] open;

    /** The ends that a row can meet. */
    enum Fate {
        CLAIM("claim"),
        PAYMENT("further payment of a claim"),
        TITLE("above the table"),
        HEADER("header"),
        REMARK("remark"),
        TOTAL("total"),
        SKIPPED("skipped as asked"),
        HIDDEN("hidden"),
        UNSELECTED("not selected"),
        MISSING("missing amount"),
        ZERO("zero amount"),
        NEGATIVE("negative amount"),
        BELOW_THRESHOLD("below the threshold"),
        NO_WEIGHT("no weight"),
        OUTSIDE_PERIOD("outside the period");

        private final String reason;

        Fate(String reason) {
            this.reason = reason;
        }
    }

    private record Group(boolean taken, String reason, long count, List<Long> firstLines) implements Claims.Rows {}

    RowAccount(Grid grid) {
        this.grid = grid;
        fates = new Fate[grid.size()];
        Arrays.fill(fates, Fate.CLAIM);
    }

    void set(int row, Fate fate) {
        fates[row] = fate;
        met.add(fate);
        open = null;
    }

    Fate of(int row) {
        return fates[row];
    }

    int[] rows(Fate fate) {
        if (!met.contains(fate)) {
            return new int[0];
        }
        int[] rows = new int[fates.length];
        int count = 0;
        for (int row = 0; row < fates.length; row++) {
            if (fates[row] == fate) {
                rows[count++] = row;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    /** The rows that nothing has yet been found against. The array is shared, and must not be changed. */
    int[] open() {
        if (open == null) {
            open = rows(Fate.CLAIM);
        }
        return open;
    }

    /** As in "lines 3, 7, 9". */
    String lines(int[] rows) {
        return (rows.length == 1 ? "line " : "lines ")
                + Arrays.stream(rows)
                        .limit(LINES_SHOWN)
                        .mapToObj(row -> String.valueOf(grid.line(row)))
                        .collect(Collectors.joining(", "))
                + (rows.length > LINES_SHOWN ? " and others" : "");
    }

    /** Notes the rows of one fate, if there are any; the words go on from their number. */
    void note(Fate fate, String one, String several, String remedy) {
        int[] rows = rows(fate);
        if (rows.length > 0) {
            grid.note(Words.count(rows.length, one + " and is", several + " and are") + " left out ("
                    + (rows.length == 1 ? "" : "first ") + "on line " + grid.line(rows[0]) + ")" + remedy);
        }
    }

    List<Claims.Rows> groups() {
        List<Claims.Rows> groups = new ArrayList<>();
        for (Fate fate : Fate.values()) {
            int[] rows = rows(fate);
            if (rows.length > 0) {
                List<Long> lines = Arrays.stream(rows)
                        .limit(LINES_SHOWN)
                        .mapToObj(row -> (long) grid.line(row))
                        .toList();
                groups.add(new Group(fate == Fate.CLAIM || fate == Fate.PAYMENT, fate.reason, rows.length, lines));
            }
        }
        if (grid.emptyRows() > 0) {
            groups.add(new Group(false, "empty", grid.emptyRows(), List.of()));
        }
        return List.copyOf(groups);
    }
}
