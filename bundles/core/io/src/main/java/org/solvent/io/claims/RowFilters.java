package org.solvent.io.claims;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.solvent.api.claims.Setting;
import org.solvent.io.Words;
import org.solvent.io.claims.RowAccount.Fate;
import org.solvent.io.table.Currencies;
import org.solvent.io.table.Grid;

/** Leaves out the rows that the user does not want. */
final class RowFilters {
    private static final int VALUES_SHOWN = 10;

    private RowFilters() {}

    static void skipLines(Grid grid, RowAccount account, String list) {
        int lastLine = grid.size() == 0 ? 0 : grid.line(grid.size() - 1);
        BitSet lines = new BitSet();
        for (String range : list.split(",", -1)) {
            String[] ends = range.strip().split("-", -1);
            int first = Integer.parseInt(ends[0]);
            int last = Math.min(Integer.parseInt(ends[ends.length - 1]), lastLine);
            if (first < 1 || first > last) {
                throw grid.problem(1, "--skip-lines has " + range.strip() + "; give lines from 1 to " + lastLine);
            }
            lines.set(first, last + 1);
        }
        for (int row = 0; row < grid.size(); row++) {
            if (lines.get(Math.max(0, grid.line(row)))) {
                account.set(row, Fate.SKIPPED);
            }
        }
    }

    static void hidden(ClaimsTable table) {
        int[] hidden =
                Arrays.stream(table.account.open()).filter(table.grid::isHidden).toArray();
        Optional<Setting.HiddenRows> wish = table.request.get(Setting.HIDDEN_ROWS);
        if (wish.equals(Optional.of(Setting.HiddenRows.SKIP))) {
            Arrays.stream(hidden).forEach(row -> table.account.set(row, Fate.HIDDEN));
        } else if (wish.isEmpty() && hidden.length > 0) {
            table.grid.note(Words.count(hidden.length, "row is", "rows are") + " hidden or filtered out of view ("
                    + table.account.lines(hidden)
                    + "), and read like the rest; to leave them out, give --hidden-rows skip");
        }
    }

    /** The conditions of {@code --where}. A semicolon that no condition follows is part of a value. */
    static List<String> conditions(ClaimsTable table) {
        return table.request
                .get(Setting.WHERE)
                .map(all -> List.of(all.split(";(?=[^;=]+=)", -1)))
                .orElse(List.of());
    }

    /** Where no column is called "currency", that word stands for the one that each amount shows. */
    static void where(ClaimsTable table, TableColumn amounts) {
        for (String condition : conditions(table)) {
            String name = condition.substring(0, Math.max(0, condition.indexOf('=')));
            String wanted = condition.substring(condition.indexOf('=') + 1).strip();
            boolean shownByAmounts = name.equals("currency") && table.find(name).isEmpty();
            TableColumn column = shownByAmounts ? amounts : table.column(name);
            IntFunction<String> value = shownByAmounts
                    ? row -> CurrencyCheck.shown(amounts, row)
                    : row -> column.label(row).shown();
            if (!column.isTime()) {
                table.use(column, "selection");
            }
            int[] rows = table.account.open();
            for (int row : rows) {
                String own = value.apply(row);
                if (!own.equalsIgnoreCase(wanted) && !(shownByAmounts && Currencies.mayBeSame(own, wanted))) {
                    table.account.set(row, Fate.UNSELECTED);
                }
            }
            if (table.account.open().length == 0) {
                throw table.atHeader("no row has " + Words.quoted(wanted) + " in " + column.quoted()
                        + "; give --where a value such as "
                        + Arrays.stream(rows)
                                .mapToObj(value)
                                .distinct()
                                .limit(VALUES_SHOWN)
                                .map(Words::quoted)
                                .collect(Collectors.joining(", ")));
            }
        }
    }
}
