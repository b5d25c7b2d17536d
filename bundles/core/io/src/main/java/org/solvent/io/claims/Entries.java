package org.solvent.io.claims;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.solvent.io.claims.RowAccount.Fate;

/** The claims that are still in the running, each of one row or of several payments. */
final class Entries {
    /** Payments that cancel leave a rounding error of about this share of their size. */
    private static final double CANCELLED = 1e-12;

    private final RowAccount account;
    /** Every row that went into a claim, and for each the place here of its claim's first row. */
    private final int[] allRows;

    private final int[] heads;
    /** The places of the first rows of the claims that remain. */
    private int[] claims;

    Entries(RowAccount account, int[] rows, int[] heads) {
        this.account = account;
        this.allRows = rows;
        this.heads = heads;
        claims = IntStream.range(0, rows.length).filter(k -> heads[k] == k).toArray();
    }

    int size() {
        return claims.length;
    }

    /** The first row of each claim. */
    int[] rows() {
        return ClaimsTable.select(allRows, claims);
    }

    /** Every row of every claim. */
    int[] allRows() {
        return IntStream.range(0, allRows.length)
                .filter(this::remains)
                .map(k -> allRows[k])
                .toArray();
    }

    private boolean remains(int place) {
        return account.of(allRows[heads[place]]) == Fate.CLAIM;
    }

    /** For each claim, its rows' values combined; NaN if all are. */
    double[] combined(IntToDoubleFunction ofRow, DoubleBinaryOperator operator) {
        double[] values = new double[allRows.length];
        for (int k = 0; k < allRows.length; k++) {
            double own = remains(k) ? ofRow.applyAsDouble(allRows[k]) : Double.NaN;
            int head = heads[k];
            if (head == k || Double.isNaN(values[head])) {
                values[head] = own;
            } else if (!Double.isNaN(own)) {
                values[head] = operator.applyAsDouble(values[head], own);
            }
        }
        return Arrays.stream(claims).mapToDouble(k -> values[k]).toArray();
    }

    double[] sums(IntToDoubleFunction ofRow) {
        return combined(ofRow, (a, b) -> Math.abs(a + b) <= CANCELLED * Math.abs(a) ? 0 : a + b);
    }

    /** A claim occurred no later than its earliest row says. */
    double[] days(DateCells dates) {
        return combined(dates::day, Math::min);
    }

    /** Leaves out the claims, by their present numbers, that pass a test. */
    void leaveOut(Fate fate, IntPredicate test) {
        IntStream.range(0, claims.length).filter(test).forEach(k -> account.set(allRows[claims[k]], fate));
        refresh();
    }

    /** Drops the claims whose first rows have been given a fate. */
    void refresh() {
        claims = Arrays.stream(claims).filter(this::remains).toArray();
    }

    /** Gives each further payment its fate: that of its claim, if that was left out. */
    void settle() {
        for (int k = 0; k < allRows.length; k++) {
            if (heads[k] != k) {
                account.set(allRows[k], remains(k) ? Fate.PAYMENT : account.of(allRows[heads[k]]));
            }
        }
    }
}
