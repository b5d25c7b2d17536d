package org.solvent.io.claims;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.solvent.api.claims.Setting;
import org.solvent.io.claims.TableColumn.Content;
import org.solvent.io.table.Grid;
import org.solvent.io.table.Numeral;

/** Finds the column of amounts. */
final class AmountChoice {
    /** Fewer rows may run in order, or add up, by chance. */
    private static final int ENOUGH_ROWS = 8;
    /** Sums are looked for among this many columns. */
    private static final int MOST_COLUMNS = 20;
    /** A sum of rounded amounts may be off by this share. */
    private static final double ROUNDING = 1e-3;

    private AmountChoice() {}

    static TableColumn of(ClaimsTable table) {
        List<TableColumn> numbers = table.unused(column -> column.content == Content.NUMBERS);
        if (numbers.isEmpty()) {
            throw table.atHeader("no column holds amounts, as far as can be told (the columns are "
                    + ClaimsTable.names(table.columns) + "); add one, or name it with --column"
                    + TableLayout.encodingHint(table.grid));
        }
        List<TableColumn> measures =
                numbers.stream().filter(column -> !isSerial(column)).toList();
        List<TableColumn> candidates = measures.isEmpty() ? numbers : measures;
        int best = candidates.stream().mapToInt(AmountChoice::rank).max().orElseThrow();
        List<TableColumn> leaders =
                candidates.stream().filter(column -> rank(column) == best).toList();
        if (candidates.size() > 1 && (leaders.size() > 1 || best <= 0)) {
            throw refusal(table, best <= 0 ? candidates : leaders);
        }
        TableColumn chosen = leaders.get(0);
        List<TableColumn> rivals = table.unused(other -> !other.equals(chosen)
                && ((best <= 0 && other.heading.isAmount() && isSpoiltAmounts(other))
                        || (chosen.heading.isPart() && isSumWith(table, other, chosen, candidates))));
        if (!rivals.isEmpty()) {
            throw refusal(table, List.of(rivals.get(0), chosen));
        }
        if (candidates.size() > 1) {
            table.grid.note("the amounts were taken from " + chosen.quoted() + ", out of "
                    + ClaimsTable.names(candidates) + "; choose another with --column");
        } else if (best < 0 && !chosen.heading.isCumulative()) {
            table.grid.note("the amounts were taken from " + chosen.quoted()
                    + ", whose name is not that of claims; check it, and give --column to confirm it");
        }
        return chosen;
    }

    private static RuntimeException refusal(ClaimsTable table, List<TableColumn> candidates) {
        return table.choice(
                "the amounts may be in " + ClaimsTable.names(candidates) + "; choose one with --column",
                Setting.COLUMN,
                candidates);
    }

    /** Under "claim" alone, whole numbers may be claim numbers, but fractions cannot. */
    private static int rank(TableColumn column) {
        int rank = column.heading.amountRank();
        return rank == 0 && column.heading.mentionsClaim() && !isWhole(column.numbers()) ? 1 : rank;
    }

    private static boolean isWhole(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }

    /** Whether the column runs as claim numbers do, repeats and all. */
    private static boolean isSerial(TableColumn column) {
        double[] values = column.numbers();
        if (values.length < ENOUGH_ROWS || !isWhole(values)) {
            return false;
        }
        boolean rising = IntStream.range(1, values.length).allMatch(k -> values[k] >= values[k - 1]);
        boolean close = values[values.length - 1] < 2 * values[0] || values[values.length - 1] <= column.grid.size();
        return column.counts() || (rising && close && column.heading.mentionsClaim());
    }

    /** Whether a column named like amounts holds figures, though they were not recognised as such. */
    private static boolean isSpoiltAmounts(TableColumn column) {
        long figures = column.sample.stream()
                .filter(cell -> cell.shown().chars().anyMatch(Character::isDigit))
                .count();
        boolean otherwiseNamed = column.heading.isLabel() || column.heading.mayBeDate() || column.heading.isYear();
        return 2 * figures > column.sample.size() && !otherwiseNamed;
    }

    /** Whether one column is the sum of another and a third, as incurred is of paid and outstanding. */
    private static boolean isSumWith(ClaimsTable table, TableColumn sum, TableColumn part, List<TableColumn> thirds) {
        if (thirds.size() > MOST_COLUMNS || !thirds.contains(sum)) {
            return false;
        }
        int[] rows = Grid.sample(table.account.open());
        return thirds.stream()
                .filter(third -> !third.equals(sum) && !third.equals(part))
                .anyMatch(third -> Arrays.stream(rows).anyMatch(row -> value(third, row) > 0)
                        && Arrays.stream(rows)
                                .allMatch(row -> Math.abs(value(part, row) + value(third, row) - value(sum, row))
                                        <= ROUNDING * Math.abs(value(sum, row))));
    }

    static double value(TableColumn column, int row) {
        Numeral numeral = column.cell(row).numeral();
        return numeral == null ? 0 : numeral.likely();
    }
}
