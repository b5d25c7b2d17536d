package org.solvent.aggregate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Vectors;

/** One amount in each of some simulated years. For one thread. */
final class Sample {
    /** Errors are this many standard errors, so that all of an answer's hundred figures hold together. */
    static final double DEVIATIONS = 4;

    /** An outcome that no year shows may still be due in this many of them, at the same confidence. */
    static final double UNSEEN = 10;

    /** Most questions are about the worst years, so at first only about this share of them is sorted. */
    private static final double FIRST_SORTED = 0.03;

    /** The years from which the edge of that share is judged. */
    private static final int GLIMPSE = 1_000;

    private final double[] amounts;

    /** Every amount above this is in {@link #sorted}. */
    private double floor = Double.POSITIVE_INFINITY;

    private double[] sorted = {};

    Sample(double[] amounts) {
        this.amounts = amounts;
    }

    /** The mean of a term over the years, with its error. */
    static Bounded mean(int years, IntToDoubleFunction term) {
        double centre = term.applyAsDouble(0);
        double sum = 0;
        double squares = 0;
        for (int year = 0; year < years; year++) {
            double apart = term.applyAsDouble(year) - centre;
            sum += apart;
            squares += apart * apart;
        }
        return new Bounded(
                centre + sum / years, DEVIATIONS * Math.sqrt(Math.max(0, squares - sum * sum / years)) / years);
    }

    /** The error of a difference of two counts, when this many years are in one and not in the other. */
    static double countError(double differing) {
        return DEVIATIONS * (DEVIATIONS / 2 + Math.sqrt(differing + DEVIATIONS * DEVIATIONS / 4));
    }

    int years() {
        return amounts.length;
    }

    double at(int year) {
        return amounts[year];
    }

    private void sortMore() {
        if (floor == Double.POSITIVE_INFINITY) {
            double[] glimpse = Arrays.copyOf(amounts, Math.min(GLIMPSE, years()));
            Arrays.sort(glimpse);
            floor = Math.min(Double.MAX_VALUE, glimpse[(int) ((1 - FIRST_SORTED) * glimpse.length)]);
        } else {
            floor = Double.NEGATIVE_INFINITY;
        }
        double[] above = new double[years()];
        int count = 0;
        for (double amount : amounts) {
            if (!(amount <= floor)) {
                above[count++] = amount;
            }
        }
        sorted = Arrays.copyOf(above, count);
        Arrays.sort(sorted);
    }

    /** The amount that has this many years above it, ties aside; zero below the sample, and infinite above it. */
    double withAbove(double count) {
        double rank = Math.rint(count);
        if (rank < 0 || rank >= years()) {
            return rank < 0 ? Double.POSITIVE_INFINITY : 0;
        }
        while (rank >= sorted.length) {
            sortMore();
        }
        return sorted[sorted.length - 1 - (int) rank];
    }

    int countAbove(double amount) {
        while (amount < floor) {
            sortMore();
        }
        return sorted.length - Vectors.countBelow(sorted, Math.nextUp(amount));
    }

    /** So many of the worst years. Among equal ones the earliest are taken, which is as good as a draw. */
    BitSet worst(int count) {
        double edge = withAbove(count);
        int ties = count - countAbove(edge);
        BitSet worst = new BitSet(years());
        for (int year = 0; year < years(); year++) {
            if (amounts[year] > edge || (amounts[year] == edge && ties-- > 0)) {
                worst.set(year);
            }
        }
        return worst;
    }

    Sample through(Ramp ramp) {
        return ramp.equals(Ramp.IDENTITY)
                ? this
                : new Sample(Arrays.stream(amounts).map(ramp::at).toArray());
    }
}
