package org.solvent.io.claims;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solvent.api.claims.Reading;
import org.solvent.api.claims.Setting;
import org.solvent.io.Words;
import org.solvent.io.claims.RowAccount.Fate;
import org.solvent.io.claims.TableColumn.Content;
import org.solvent.io.table.Cell;
import org.solvent.io.table.Grid;

/**
 * Finds the rows that are totals of others. There are four signs: a formula over the column, a label, cells that
 * claims have and the row lacks, and arithmetic. A formula is enough, and so is a label in the place of a value, or
 * arithmetic too exact for chance; otherwise it takes two.
 */
final class Totals {
    /** A column is one that claims have if this share of the rows fills it. */
    private static final double USUALLY = 0.6;

    private static final int MOST_KEY_COLUMNS = 6;
    /** A total is no smaller than the claims before it, so only a row that tops this many is examined. */
    private static final int RECENT = 8;
    /** How many groups back a total may reach, besides the whole table. */
    private static final int MOST_GROUPS = 64;
    /** The most by which a total of rounded amounts may differ from their sum, as a share of it. */
    private static final double ROUNDED = 1e-3;
    /** The same for a last row that has no other sign of being a total. */
    private static final double NEARLY_EXACT = 1e-6;

    private static final double EXACT = 1e-10;
    /** A claim matches a sum of this many digits about once in ten thousand files. */
    private static final int TELLING_DIGITS = 5;

    private static final int FEWEST_SUMMED = 4;

    private final ClaimsTable table;
    private final List<TableColumn> amounts;
    private final IntToDoubleFunction amount;
    private final List<TableColumn> keys;
    private final double unit;
    private final boolean dated;
    private final BitSet incomplete = new BitSet();
    /** The texts of complete rows that are smaller than both neighbours, and so of claims, however they read. */
    private final Set<String> kinds;

    /** Unless each claim has a date, or most have a formula, one over the column marks a total by itself. */
    private final boolean trustsFormulas;

    private boolean anyFound;

    /** The claims that have gone by. */
    private record Mark(double sum, int count) {}

    private Totals(ClaimsTable table, List<TableColumn> amounts, IntToDoubleFunction amount) {
        this.table = table;
        this.amounts = amounts;
        this.amount = amount;
        int[] rows = table.account.open();
        int[] sample = Grid.sample(rows);
        keys = table.columns.stream()
                .filter(column -> !amounts.contains(column) && column.content != Content.NUMBERS)
                .filter(column -> Arrays.stream(sample)
                                .filter(row -> !column.cell(row).isEmpty())
                                .count()
                        >= USUALLY * sample.length)
                .sorted((a, b) -> Boolean.compare(b.isTime(), a.isTime()))
                .limit(MOST_KEY_COLUMNS)
                .toList();
        unit = unit(Arrays.stream(sample)
                .mapToDouble(amount)
                .filter(Double::isFinite)
                .toArray());
        for (int row : rows) {
            for (int k = 0; k < keys.size(); k++) {
                if (lacks(keys.get(k), row)) {
                    incomplete.set(row);
                }
            }
        }
        dated = keys.stream().anyMatch(key -> key.content == Content.DATES);
        trustsFormulas =
                !dated && 2 * Arrays.stream(sample).filter(this::isFormula).count() < sample.length;
        kinds = Arrays.stream(sample)
                .filter(row -> keys.size() > 1 && row > 0 && row + 1 < table.grid.size() && !incomplete.get(row))
                .filter(row -> amount.applyAsDouble(row) > 0
                        && amount.applyAsDouble(row)
                                < Math.min(amount.applyAsDouble(row - 1), amount.applyAsDouble(row + 1)))
                .boxed()
                .flatMap(row -> table.grid.cells(row).stream().map(Cell::text))
                .collect(Collectors.toSet());
    }

    /** Gives the totals their fate. The amount of a row is NaN if it has none. */
    static void leaveOut(ClaimsTable table, List<TableColumn> amounts, IntToDoubleFunction amount) {
        Totals totals = new Totals(table, amounts, amount);
        totals.search();
        // A total that went unseen spoilt the sums around it, and those found since may now expose it.
        if (totals.anyFound) {
            totals.search();
        }
        if (!table.accepts("totals")) {
            totals.findBreakdown();
            totals.questionTheRest();
        }
        int[] found = table.account.rows(Fate.TOTAL);
        if (found.length > 0) {
            boolean unlabelled = Arrays.stream(found)
                    .anyMatch(row -> totals.label(row) == TotalLabel.NONE && !totals.isFormula(row));
            table.grid.note(Words.count(
                            found.length, "row is a total of others, and was", "rows are totals of others, and were")
                    + " passed over (" + table.account.lines(found) + ")"
                    + (unlabelled
                            ? "; if a claim only happens to equal the sum of those above it, give --accept totals"
                            : ""));
        }
    }

    private void search() {
        new Pass(true).run();
        new Pass(false).run();
    }

    /** The last decimal place that the amounts use. */
    private static double unit(double[] values) {
        return IntStream.rangeClosed(0, 6)
                .mapToDouble(places -> Math.pow(10, -places))
                .filter(step -> Arrays.stream(values)
                        .allMatch(value -> Math.abs(Math.IEEEremainder(value, step)) < ROUNDED * step))
                .findFirst()
                .orElse(NEARLY_EXACT);
    }

    private boolean lacks(TableColumn key, int row) {
        Grid.Shape shape = table.grid.shape(row, key.index);
        if (shape != Grid.Shape.WORDS || key.content == Content.TEXT) {
            return shape == Grid.Shape.EMPTY;
        }
        // Most dates with words in them end or begin with a digit, which spares reading each.
        String text = key.cell(row).text();
        boolean dateLike = key.content == Content.DATES
                && text.indexOf(' ') < 0
                && Character.isDigit(text.charAt(text.length() - 1));
        return !dateLike && !key.cell(row).isValue();
    }

    private boolean hasYearForDate(int row) {
        return keys.stream().anyMatch(key -> key.content == Content.DATES && DateCells.isYear(key.cell(row)));
    }

    private boolean isFormula(int row) {
        return table.grid.origin().isWorkbook()
                && amounts.stream().anyMatch(column -> column.cell(row).kind() == Cell.Kind.TOTAL);
    }

    private TotalLabel label(TableColumn column, int row) {
        if (table.grid.shape(row, column.index) != Grid.Shape.WORDS) {
            return TotalLabel.NONE;
        }
        String text = column.cell(row).text();
        return kinds.contains(text) ? TotalLabel.NONE : TotalLabel.of(text);
    }

    private TotalLabel label(int row) {
        TotalLabel strongest = TotalLabel.NONE;
        for (TableColumn column : table.columns) {
            TotalLabel own = label(column, row);
            strongest = own.compareTo(strongest) > 0 ? own : strongest;
        }
        return strongest;
    }

    private boolean labelDisplacesValue(int row) {
        return table.columns.stream()
                .anyMatch(column -> column.content != Content.TEXT && label(column, row) != TotalLabel.NONE);
    }

    /** Whether the row has nothing that a claim has, but for a label. */
    private boolean isBare(int row) {
        return incomplete.get(row)
                && keys.stream().allMatch(key -> lacks(key, row) || label(key, row) != TotalLabel.NONE);
    }

    /** Goes through the rows in one direction, since a total may stand below its claims or above them. */
    private final class Pass {
        private final boolean downwards;
        private final int[] rows = table.account.open();
        private final Deque<Mark> groups = new ArrayDeque<>(List.of(new Mark(0, 0)));
        private final double[] recent = new double[RECENT];
        private Mark sinceIncomplete = new Mark(0, 0);
        private double sum;
        private int count;
        private double largestInGroup;
        private boolean afterTotal;

        Pass(boolean downwards) {
            this.downwards = downwards;
        }

        void run() {
            for (int k = 0; k < rows.length; k++) {
                int row = rows[downwards ? k : rows.length - 1 - k];
                double value = amount.applyAsDouble(row);
                int left = rows.length - 1 - k;
                boolean examined = incomplete.get(row) || left < RECENT || topsRecent(value);
                if ((downwards && isFormula(row) && (trustsFormulas || incomplete.get(row)))
                        || (examined && isTotal(row, value, left))) {
                    table.account.set(row, Fate.TOTAL);
                    startGroup();
                    Arrays.fill(recent, 0);
                    largestInGroup = 0;
                    afterTotal = true;
                    anyFound = true;
                } else if (!Double.isNaN(value)) {
                    sum += value;
                    recent[count++ % RECENT] = Math.abs(value);
                    largestInGroup = Math.max(largestInGroup, Math.abs(value));
                    afterTotal = false;
                    if (incomplete.get(row)) {
                        // It may be a total that the way back will show.
                        sinceIncomplete = new Mark(sum, count);
                    }
                }
            }
        }

        private void startGroup() {
            groups.addFirst(new Mark(sum, count));
            if (groups.size() > MOST_GROUPS) {
                groups.removeLast();
            }
        }

        private boolean topsRecent(double value) {
            for (double earlier : recent) {
                if (Math.abs(value) < earlier) {
                    return false;
                }
            }
            return true;
        }

        private boolean isTotal(int row, double value, int left) {
            boolean adds = addsUp(value, anyFound ? 1 : 2, ROUNDED)
                    || (incomplete.get(row)
                            && addsUp(value, sinceIncomplete, 2, EXACT)
                            && digits(value) >= TELLING_DIGITS - 2);
            boolean lacking = incomplete.get(row) || (adds && hasYearForDate(row));
            boolean large = count - groups.getFirst().count() >= 2
                    && Math.abs(value) > largestInGroup
                    && 2 * Math.abs(value) >= Math.abs(sum - groups.getFirst().sum());
            if (!adds
                    && !lacking
                    && !Double.isNaN(value)
                    && left >= RECENT
                    && count > groups.getFirst().count() + 1) {
                return false;
            }
            // The way up only adds the evidence of arithmetic.
            TotalLabel label = downwards || adds ? label(row) : TotalLabel.NONE;
            if (label != TotalLabel.NONE && (labelDisplacesValue(row) || (adds && label != TotalLabel.CAUSE))) {
                return true;
            }
            boolean summary = downwards && afterTotal && left < RECENT;
            boolean labelled = switch (label) {
                case SUM ->
                    isBare(row)
                            || summary
                            || (large && (lacking || (left < RECENT && !dated)))
                            || addsUp(value, 1, EXACT);
                case STATISTIC -> isBare(row) || summary || (left < RECENT && isStatistic(value));
                case PHRASE ->
                    (large && (lacking || (left == 0 && !dated))) || (lacking && (summary || Double.isNaN(value)));
                case CAUSE, NONE -> false;
            };
            if (labelled || table.accepts("totals")) {
                return labelled;
            }
            if (lacking) {
                return adds || (summary && isBare(row) && isStatistic(value));
            }
            if (downwards && left == 0 && count >= FEWEST_SUMMED && Math.abs(value - sum) <= NEARLY_EXACT * value) {
                return true;
            }
            // The more claims are summed, the rarer it is for one to be as large, and the fewer digits need agree.
            // Payments are often shares of one another, so two or three that add up say nothing.
            int fewest = anyFound && !dated ? 2 : FEWEST_SUMMED;
            return adds
                    && table.request.get(Setting.CLAIM_ID).isEmpty()
                    && addsUp(value, fewest << Math.max(0, TELLING_DIGITS - digits(value)), EXACT);
        }

        private boolean isStatistic(double value) {
            return value == count || Math.abs(value) == largestInGroup || Math.abs(value - sum / count) <= unit;
        }

        /** Whether the value is the sum of at least so many claims, back to an earlier total or to the start. */
        private boolean addsUp(double value, int fewest, double tolerance) {
            for (Mark mark : groups) {
                if (addsUp(value, mark, fewest, tolerance)) {
                    return true;
                }
            }
            return addsUp(value, new Mark(0, 0), fewest, tolerance);
        }

        private boolean addsUp(double value, Mark since, int fewest, double tolerance) {
            int summed = count - since.count();
            double allowed =
                    Math.min(tolerance * Math.abs(value), (unit * summed + (value == Math.rint(value) ? 1 : unit)) / 2);
            return summed >= fewest && value != 0 && Math.abs(sum - since.sum() - value) <= allowed;
        }
    }

    private int digits(double value) {
        return Long.toString(Math.round(Math.abs(value) / unit))
                .replaceFirst("0+$", "")
                .length();
    }

    /** A few rows at one end that add up to all the others are a summary, such as one by year. */
    private void findBreakdown() {
        int[] rows = table.account.open();
        double all = 0;
        for (int row : rows) {
            all += orZero(row);
        }
        for (boolean below : new boolean[] {true, false}) {
            double part = 0;
            for (int count = 1; count <= Math.min(MOST_GROUPS, rows.length / FEWEST_SUMMED); count++) {
                part += orZero(rows[below ? rows.length - count : count - 1]);
                if (count > 1
                        && Math.abs(all - 2 * part) <= EXACT * Math.abs(all)
                        && digits(part) >= TELLING_DIGITS - 1) {
                    Arrays.stream(rows, below ? rows.length - count : 0, below ? rows.length : count)
                            .forEach(row -> table.account.set(row, Fate.TOTAL));
                    return;
                }
            }
        }
    }

    private double orZero(int row) {
        return Double.isNaN(amount.applyAsDouble(row)) ? 0 : amount.applyAsDouble(row);
    }

    /** A row with nothing but an amount, larger than any claim, may be a total of other rows than these. */
    private void questionTheRest() {
        int[] bare = incomplete.stream()
                .filter(row -> table.account.of(row) == Fate.CLAIM && isBare(row) && orZero(row) != 0)
                .toArray();
        if (bare.length == 0) {
            return;
        }
        int[] rows = table.account.open();
        double largest = Arrays.stream(rows)
                .filter(row -> !incomplete.get(row))
                .mapToDouble(row -> Math.abs(amount.applyAsDouble(row)))
                .filter(Double::isFinite)
                .max()
                .orElse(Double.POSITIVE_INFINITY);

        int[] suspects = Arrays.stream(bare)
                .filter(row -> Math.abs(amount.applyAsDouble(row)) > largest)
                .toArray();
        if (suspects.length < bare.length || rows.length <= FEWEST_SUMMED) {
            return;
        }
        String lines =
                table.request.get(Setting.SKIP_LINES).map(own -> own + ",").orElse("")
                        + Arrays.stream(suspects)
                                .limit(MOST_GROUPS)
                                .mapToObj(row -> String.valueOf(table.grid.line(row)))
                                .collect(Collectors.joining(","));
        String doubt = "more than any claim, in a row that lacks " + ClaimsTable.names(keys) + "; give --skip-lines "
                + lines + " if it is a total, or --accept totals if it is a claim";
        if (suspects.length == 1 && suspects[0] != rows[0] && suspects[0] != rows[rows.length - 1]) {
            table.grid.note("line " + table.grid.line(suspects[0]) + " has " + doubt);
            return;
        }
        throw amounts.get(0)
                .ambiguity(
                        suspects[0],
                        doubt,
                        List.of(
                                Reading.of("A total", Setting.SKIP_LINES, lines),
                                table.accepting("A claim", "totals")));
    }
}
