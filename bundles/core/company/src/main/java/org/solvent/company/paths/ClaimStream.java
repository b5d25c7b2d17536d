package org.solvent.company.paths;

import java.util.function.DoubleSupplier;
import org.solvent.company.programme.Ledger;

/** One line's own claims, or one stream of events. Immutable. */
interface ClaimStream {
    /** The highest power whose mean is kept for small claims: two more than their stand-in always matches. */
    int POWERS = 5;

    /** Draws large claims, and gives the outgo of each. */
    interface LargeClaims {
        DoubleSupplier outgo(Dice dice, Ledger ledger);
    }

    /**
     * The stream, cut at an amount.
     *
     * @param largeRate how many claims a year exceed it
     * @param cumulants those of a year's sum of the other claims, by their order from 1; the entry 0 is not used
     * @param span the least distance between amounts that have a probability of their own; zero if there are none
     */
    record Cut(double largeRate, LargeClaims large, double[] cumulants, double span) {}

    double frequencyCv();

    /** A line whose small claims go through the programme as this stream's do. */
    int line();

    /** The greatest amount that is sure to reach no excess-of-loss layer; zero if no claim may count as small. */
    double largestSmallClaim();

    /** How many claims a year exceed an amount of zero or more. */
    double rateAbove(double amount);

    /** Cuts at an amount from zero, which leaves every claim large, to {@link #largestSmallClaim}. */
    Cut cutAt(double amount);

    /** The least step between zero and ascending amounts, up to a level. */
    static double span(double[] ascending, double level) {
        double least = Double.POSITIVE_INFINITY;
        double before = 0;
        for (int k = 0; k < ascending.length && ascending[k] <= level; k++) {
            least = ascending[k] > before ? Math.min(least, ascending[k] - before) : least;
            before = ascending[k];
        }
        return Double.isFinite(least) ? least : 0;
    }
}
