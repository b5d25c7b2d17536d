package org.solvent.io.claims;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.solvent.api.claims.Setting;
import org.solvent.io.Words;
import org.solvent.io.claims.TableColumn.Content;
import org.solvent.io.table.Cell;
import org.solvent.io.table.Grid;

/** Looks for signs that the rows are not one to a claim. */
final class RepeatCheck {
    private static final Pattern CODE = Pattern.compile("[\\p{L}\\d][-/.\\p{L}\\d_ ]{0,20}\\d{2,}[-/\\p{L}]{0,3}");
    private static final Pattern NO_PAYMENT =
            Pattern.compile("(?i)(reserve|recover|salvage|subrogation|regress|recours).{0,12}");
    private static final Pattern PAYMENT = Pattern.compile("(?i)payments?|paid|zahlung|paiement");
    private static final int MOST_COLUMNS = 3;
    /** A column with fewer than one value to this many rows sorts claims into classes, and does not number them. */
    private static final int ROWS_PER_CLAIM = 30;

    private static final int SAMPLED = 10_000;
    private static final int FEWEST_CLAIMS = 5;
    /** If one row in this many is a copy of another, that is no coincidence. */
    private static final int COPIES = 10;
    /** One row in each of this many years, and no more, is no way for claims to come. */
    private static final int FEWEST_YEARS = 8;

    private final ClaimsTable table;
    private final TableColumn amounts;
    private final int[] rows;
    private final List<TableColumn> times;

    RepeatCheck(ClaimsTable table, TableColumn amounts, int[] rows) {
        this.table = table;
        this.amounts = amounts;
        this.rows = rows;
        times = table.columns.stream().filter(TableColumn::isTime).toList();
    }

    /** Notes what it finds, and gives the column that seems to hold claim numbers. */
    Optional<TableColumn> run() {
        List<TableColumn> labels = table.columns.stream()
                .filter(column -> !column.equals(amounts) && !column.isTime() && !column.heading.numbersSomethingElse())
                .toList();
        List<TableColumn> named =
                labels.stream().filter(RepeatCheck::numbersClaims).toList();
        List<TableColumn> candidates = named.isEmpty()
                ? labels.stream()
                        .filter(RepeatCheck::mayNumberClaims)
                        .limit(MOST_COLUMNS)
                        .toList()
                : named.subList(0, 1);
        if (!table.accepts("repeats")) {
            if (candidates.stream().noneMatch(column -> noteRepeats(column, !named.isEmpty()))) {
                noteCopies();
            }
            noteYearlyRows();
        }
        return candidates.stream()
                .filter(column -> !named.isEmpty() || column.heading.isNumbering())
                .findFirst();
    }

    private static boolean numbersClaims(TableColumn column) {
        return column.heading.mentionsClaim()
                && (column.heading.isNumbering() || (isBareName(column) && isCodes(column)));
    }

    private static boolean isBareName(TableColumn column) {
        return column.heading.words().indexOf(' ') < 0
                && (column.content != Content.NUMBERS || column.heading.amountRank() == 0);
    }

    private static boolean mayNumberClaims(TableColumn column) {
        if (column.content == Content.NUMBERS) {
            return column.heading.amountRank() == 0
                    && column.sample.stream().allMatch(cell -> cell.shown().matches("\\d{4,}"))
                    && 2
                                    * column.sample.stream()
                                            .filter(cell -> cell.shown().endsWith("0"))
                                            .count()
                            < column.sample.size();
        }
        return column.heading.isNumbering() || (!column.heading.isLabel() && isCodes(column));
    }

    private static boolean isCodes(TableColumn column) {
        return !column.sample.isEmpty()
                && column.sample.stream()
                        .map(Cell::shown)
                        .allMatch(text ->
                                (text.matches("\\d+") || CODE.matcher(text).matches()) && !text.matches("\\d+\\.\\d+"));
    }

    /** Where the name does not say that the numbers are claims', rows of one number must also share a date. */
    private boolean noteRepeats(TableColumn column, boolean named) {
        int[] first = column.firstWithSameLabel(rows);
        int[] repeats = Places.where(rows.length, k -> first[k] != k);
        int distinct = rows.length - repeats.length;
        if (repeats.length == 0) {
            return false;
        }
        int[] some = Grid.sample(repeats);
        long sameTime = Arrays.stream(some)
                .filter(k -> times.stream().anyMatch(time -> time.cell(rows[k]).equals(time.cell(rows[first[k]]))))
                .count();
        long adjacent =
                Arrays.stream(some).filter(k -> first[k - 1] == first[k]).count();
        boolean together = 2 * Math.max(sameTime, adjacent) > some.length;
        // Numbers that start again at 1 each year are no repeats.
        boolean restarts = sameTime == 0
                && adjacent == 0
                && column.cell(rows[repeats[0]]).shown().matches("0*1");
        boolean classes = distinct < FEWEST_CLAIMS || (long) ROWS_PER_CLAIM * distinct < rows.length;
        if (restarts || (!named && (classes || !(together || column.heading.isNumbering())))) {
            return false;
        }
        int row = rows[repeats[0]];
        table.grid.note("claim numbers repeat in " + column.quoted() + ": " + rows.length + " rows have " + distinct
                + " (" + Words.quoted(column.label(row).shown()) + " is on "
                + table.account.lines(new int[] {rows[first[repeats[0]]], row})
                + "), and each row counts as a claim; if they are payments, sum them with --claim-id "
                + Words.quoted(table.key(column)));
        return true;
    }

    /** Rows that are alike in every cell, as when an extract is pasted twice. */
    private void noteCopies() {
        if (times.stream().noneMatch(time -> time.content == Content.DATES)) {
            return;
        }
        // Copies share a hash, so a share of the hashes shows whether the whole needs counting.
        int parts = Integer.highestOneBit(1 + rows.length / SAMPLED);
        if (parts > 1 && 2L * COPIES * parts * copies(parts) < rows.length) {
            return;
        }
        long copies = copies(1);
        // Round or fixed amounts coincide often, and then they also recur on other dates.
        if (copies >= FEWEST_CLAIMS && COPIES * copies >= rows.length) {
            int[] first = amounts.firstWithSameLabel(rows);
            if (Places.count(rows.length, k -> first[k] != k) < 2 * copies) {
                table.grid.note(copies + " rows repeat another in every cell, and each counts as a claim; remove them"
                        + " if they are copies, or give --accept repeats");
            }
        }
    }

    private long copies(int parts) {
        long[] hashes = Arrays.stream(Places.where(rows.length, k -> (table.grid.hash(rows[k]) & (parts - 1)) == 0))
                .mapToLong(k -> table.grid.hash(rows[k]))
                .sorted()
                .toArray();
        return Places.count(hashes.length, k -> k > 0 && hashes[k] == hashes[k - 1]);
    }

    private void noteYearlyRows() {
        boolean counted = !table.unused(column -> column.heading.isCount() && column.content != Content.TEXT)
                .isEmpty();
        if (rows.length < (counted ? 3 : FEWEST_YEARS)
                || table.request.get(Setting.WEIGHTS).isPresent()) {
            return;
        }
        for (TableColumn time : times) {
            if (time.content == Content.YEARS && time.counts() && time.sample.size() >= rows.length) {
                table.grid.note("there is one row for each year in " + time.quoted() + ", so the amounts may be yearly"
                        + " totals; give a row for each claim, or --accept repeats if these are claims");
            }
        }
    }

    /** Notes rows that are not what was paid on a claim: running sums, reserves or recoveries. */
    static void noteOtherEntries(ClaimsTable table, TableColumn amounts, boolean summed) {
        if (amounts.heading.isCumulative()) {
            table.grid.note(amounts.quoted() + " is named like a cumulative sum; if its rows build on each other, keep"
                    + " only the last of each claim, or choose another --column");
        } else if (summed) {
            table.unused(column -> column.heading.isDevelopment()
                            || column.heading.words().contains("valuation"))
                    .forEach(column -> table.grid.note("the rows of each claim were summed over " + column.quoted()
                            + "; if they are cumulative, take the latest alone with --where"));
        }
        for (TableColumn column : table.unused(own -> own.content == Content.TEXT)) {
            List<String> kinds =
                    column.sample.stream().map(Cell::text).distinct().toList();
            Optional<String> payment =
                    kinds.stream().filter(PAYMENT.asMatchPredicate()).findFirst();
            Optional<String> other =
                    kinds.stream().filter(NO_PAYMENT.asMatchPredicate()).findFirst();
            if (other.isPresent()
                    && payment.isPresent()
                    && !column.heading.words().contains("status")) {
                table.grid.note(column.quoted() + " has both " + Words.quoted(payment.get()) + " and "
                        + Words.quoted(other.get()) + ", and all count alike; take one kind with --where "
                        + Words.quoted(table.key(column) + "=" + payment.get()));
            }
        }
    }
}
