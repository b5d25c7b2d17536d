package org.solvent.io.claims;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.solvent.api.claims.Reading;
import org.solvent.api.claims.Setting;
import org.solvent.io.Words;

/** Looks at the amounts for the marks that ledgers, limits and deductibles leave. */
final class AmountChecks {
    /** A heap has this many times the claims of the amounts that it is compared with. */
    private static final int STANDS_OUT = 3;
    /** So many equal largest amounts suggest a limit, however many claims there are. */
    private static final int FEWEST_AT_TOP = 3;
    /** Any other heap has at least so many claims, and the share below. */
    private static final int FEWEST = 5;

    private static final double SHARE = 0.03;
    /** An end is compared with this many amounts next to it. With fewer in all, the amounts are a tariff. */
    private static final int NEIGHBOURS = 10;
    /** Any other heap is compared with the one that ranks here, since a book may have a few limits. */
    private static final int RIVAL = 4;

    private static final int SAMPLED = 10_000;

    private AmountChecks() {}

    /** Refuses a file in which the negative amounts may be the claims. */
    static void refuseLedger(ClaimsTable table, TableColumn column, double[] amounts, int[] rows) {
        int[] negative = Places.where(amounts.length, k -> amounts[k] < 0);
        if (negative.length == 0) {
            return;
        }
        long positive = Arrays.stream(amounts).filter(amount -> amount > 0).count();
        boolean outweigh = Arrays.stream(amounts).filter(Double::isFinite).sum() < 0 && 2L * negative.length > positive;
        if (negative.length > positive || outweigh) {
            throw column.ambiguity(
                    rows[negative[0]],
                    "one of " + negative.length + " negative amounts against "
                            + (positive == 0 ? "no amount" : positive) + " above zero; give --sign negative if claims"
                            + " are written as negatives"
                            + (positive == 0 ? "" : ", or --sign positive to leave them out"),
                    List.of(
                                    Reading.of("The negative amounts are the claims", Setting.SIGN, "negative"),
                                    Reading.of("The positive amounts are the claims", Setting.SIGN, "positive"))
                            .subList(0, positive == 0 ? 1 : 2));
        }
    }

    /** What to add to the note on negative amounts, if some of them reverse a claim that is still counted. */
    static String reversals(double[] amounts) {
        double[] negative = Arrays.stream(Places.where(amounts.length, k -> amounts[k] < 0))
                .mapToDouble(k -> -amounts[k])
                .sorted()
                .toArray();
        if (negative.length == 0) {
            return "";
        }
        long reversed = Arrays.stream(amounts)
                .filter(amount -> Arrays.binarySearch(negative, amount) >= 0)
                .distinct()
                .count();
        return reversed == 0
                ? ""
                : "; " + Words.count(reversed, "is", "are") + " equal and opposite to an amount that still counts, so"
                        + " if they are reversals, net them with --claim-id or remove both";
    }

    static void noteHeaps(ClaimsTable table, double[] amounts, boolean floored, boolean capped) {
        double[] sorted = telling(amounts);
        int[] starts = Places.where(sorted.length + 1, k -> k == 0 || k == sorted.length || sorted[k] != sorted[k - 1]);
        int[] counts = IntStream.range(1, starts.length)
                .map(k -> starts[k] - starts[k - 1])
                .toArray();
        if (counts.length <= NEIGHBOURS) {
            return;
        }

        int last = counts.length - 1;
        double fewest = Math.max(FEWEST, SHARE * amounts.length);
        int[] ranked = Arrays.stream(counts).filter(count -> count > 1).sorted().toArray();
        int rival = ranked.length < RIVAL ? 1 : ranked[ranked.length - RIVAL];
        for (int k = 0; k <= last; k++) {
            if (counts[k] < (k == last ? FEWEST_AT_TOP : fewest)) {
                continue;
            }
            String amount = Words.number(sorted[starts[k]]);
            if (k == last && !capped && counts[k] >= STANDS_OUT * most(counts, last - NEIGHBOURS, last)) {
                table.grid.note(counts[k] + " claims are exactly " + amount + ", the largest amount, which looks like"
                        + " a limit; if the losses were larger, give --limit " + amount);
            } else if (k == 0 && !floored && counts[k] >= Math.max(fewest, STANDS_OUT * most(counts, 1, NEIGHBOURS))) {
                table.grid.note(counts[k] + " claims are exactly " + amount + ", the smallest amount, which looks like"
                        + " a deductible or a minimum; if smaller losses went unrecorded, give --threshold " + amount);
            } else if (k > 0 && k < last && !capped && counts[k] >= Math.max(fewest, STANDS_OUT * rival)) {
                table.grid.note(counts[k] + " claims are exactly " + amount + ", which looks like a limit, a deductible"
                        + " or a standard reserve; if it is a limit, name a column of limits with --limit");
            }
        }
    }

    /** In order: every claim at the amounts that a sample has often or at its ends, which spares sorting them all. */
    private static double[] telling(double[] amounts) {
        double[] sample = new double[Math.min(amounts.length, SAMPLED)];
        Arrays.setAll(sample, k -> amounts[(int) ((long) k * amounts.length / sample.length)]);
        Arrays.sort(sample);
        if (amounts.length <= SAMPLED) {
            return sample;
        }
        int edge = SAMPLED / 100;
        double[] often = IntStream.range(edge, SAMPLED)
                .filter(k -> sample[k] == sample[k - edge / 2])
                .mapToDouble(k -> sample[k])
                .distinct()
                .toArray();
        int[] kept = Places.where(
                amounts.length,
                k -> amounts[k] <= sample[edge]
                        || amounts[k] >= sample[SAMPLED - edge]
                        || Arrays.binarySearch(often, amounts[k]) >= 0);
        return Arrays.stream(kept).mapToDouble(k -> amounts[k]).sorted().toArray();
    }

    private static int most(int[] counts, int from, int to) {
        return Arrays.stream(counts, from, to).max().orElseThrow();
    }
}
