package org.solvent.numerics;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Lattices on which given amounts lie. */
public final class Spans {
    /** Amounts this close, relative to their size, are the same: 0.29 / 0.01 is just below 29 in floating point. */
    public static final double GUARD = 1e-11;

    private Spans() {}

    public static double floor(double amount, double span) {
        return Math.floor(amount / span * (1 + Math.signum(amount) * GUARD) + GUARD);
    }

    public static double ceiling(double amount, double span) {
        return -floor(-amount, span);
    }

    /** The largest span of which every positive amount is a multiple, if it is at least {@code finest}. */
    public static OptionalDouble common(double[] amounts, double finest) {
        double span = 0;
        for (double amount : amounts) {
            if (amount > 0 && Double.isFinite(amount)) {
                double larger = amount;
                double smaller = span;
                while (smaller > finest / 2) {
                    double rest = Math.abs(Math.IEEEremainder(larger, smaller));
                    larger = smaller;
                    smaller = rest;
                }
                // Dividing the amount itself undoes the rounding that the remainders have gathered.
                span = amount / Math.max(1, Math.rint(amount / larger));
            }
        }
        double found = span;
        boolean fits = span >= finest
                && Arrays.stream(amounts)
                        .filter(amount -> amount > 0 && Double.isFinite(amount))
                        .allMatch(amount -> floor(amount, found) == ceiling(amount, found));
        return fits && span > 0 ? OptionalDouble.of(span) : OptionalDouble.empty();
    }

    /** Whether a law has nothing but atoms, given their places and its survival function. */
    public static boolean isAllAtoms(double[] atoms, DoubleUnaryOperator survival) {
        double before = 1;
        for (double atom : atoms) {
            double gap = Math.max(Double.MIN_NORMAL, Math.abs(atom) * GUARD);
            if (before - survival.applyAsDouble(atom - gap) > 1e-14) {
                return false;
            }
            before = survival.applyAsDouble(atom + gap);
        }
        return before < 1e-14;
    }

    /**
     * A law's masses on the lattice, with each amount spread over its two neighbouring points so as to keep the mean.
     *
     * @param limitedMean E[min(X, x)]
     * @return P(lattice amount &gt; k × span), for k from 0 up to but not including the count
     */
    public static double[] spreadTail(DoubleUnaryOperator limitedMean, double span, int count) {
        double[] means = IntStream.rangeClosed(0, count)
                .parallel()
                .mapToDouble(k -> k == 0 ? 0 : limitedMean.applyAsDouble(k * span))
                .toArray();
        double[] tail = new double[count];
        Arrays.setAll(tail, k -> (means[k + 1] - means[k]) / span);
        return tail;
    }
}
