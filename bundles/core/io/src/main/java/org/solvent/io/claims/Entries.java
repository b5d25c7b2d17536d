package org.solvent.io.claims;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.solvent.io.claims.RowAccount.Fate;

/** The claims that are still in the running, each of one row or of several payments. They are numbered from 0. */
final class Entries {
    /** Payments that cancel leave a rounding error of about this share of their size. */
    private static final double CANCELLED = 1e-12;

    private final RowAccount account;
    /** The rows that are not the first of their claim, and for each of them that first row. */
    private final int[] further;

    private final int[] firsts;
    private int[] rows;
    private double[] amounts;

    /** Claims of one row each. */
    Entries(RowAccount account, IntToDoubleFunction amount) {
        this(account, new int[0], amount);
    }

    /** For each open row, the heads give the place among them of its claim's first row. */
    Entries(RowAccount account, int[] heads, IntToDoubleFunction amount) {
        this.account = account;
        int[] open = account.open();
        int[] later = Places.where(heads.length, k -> heads[k] != k);
        further = Places.select(open, later);
        firsts = Places.select(open, Places.select(heads, later));
        rows = later.length == 0 ? open : Places.select(open, Places.where(heads.length, k -> heads[k] == k));
        amounts = combined(amount, (a, b) -> Math.abs(a + b) <= CANCELLED * Math.abs(a) ? 0 : a + b);
    }

    int size() {
        return rows.length;
    }

    /** The first row of each claim. */
    int[] rows() {
        return rows;
    }

    /** The sum of each claim's rows; NaN if none has an amount. */
    double[] amounts() {
        return amounts;
    }

    /** Every row of every claim. */
    int[] allRows() {
        return account.open();
    }

    /** For each claim, its rows' values combined; NaN if all are. */
    double[] combined(IntToDoubleFunction ofRow, DoubleBinaryOperator operator) {
        double[] values = new double[rows.length];
        for (int k = 0; k < rows.length; k++) {
            values[k] = ofRow.applyAsDouble(rows[k]);
        }
        for (int k = 0; k < further.length; k++) {
            int claim = Arrays.binarySearch(rows, firsts[k]);
            double own = claim < 0 ? Double.NaN : ofRow.applyAsDouble(further[k]);
            if (!Double.isNaN(own)) {
                values[claim] = Double.isNaN(values[claim]) ? own : operator.applyAsDouble(values[claim], own);
            }
        }
        return values;
    }

    /** A claim occurred no later than its earliest row says. */
    double[] days(DateCells dates) {
        return combined(dates::day, Math::min);
    }

    /** Leaves out the claims that pass a test, with all their rows. The others are numbered anew. */
    void leaveOut(Fate fate, IntPredicate test) {
        int[] gone = Places.where(rows.length, test);
        if (gone.length == 0) {
            return;
        }
        for (int claim : gone) {
            account.set(rows[claim], fate);
        }
        for (int k = 0; k < further.length; k++) {
            account.set(further[k], account.of(firsts[k]));
        }
        int[] kept = Places.where(rows.length, test.negate());
        double[] before = amounts;
        amounts = new double[kept.length];
        Arrays.setAll(amounts, k -> before[kept[k]]);
        rows = Places.select(rows, kept);
    }

    /** Tells the further payments from the claims, once no more will be left out. */
    void settle() {
        for (int row : further) {
            if (account.of(row) == Fate.CLAIM) {
                account.set(row, Fate.PAYMENT);
            }
        }
    }
}
