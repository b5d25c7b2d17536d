package org.solvent.aggregate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One payment as a rising linear function of another, which is zero or more from an origin on. */
record StraightLine(double atOrigin, double slope) {
    /** Payments are sums of a few products, so they stray from a line by no more than this share through rounding. */
    private static final double ROUNDING = 1e-10;

    /** The line through all the pairs, if there is one. */
    static Optional<StraightLine> through(List<Payment.Pair> pairs, double origin) {
        if (pairs.isEmpty()) {
            return Optional.of(new StraightLine(0, 0));
        }
        Comparator<Payment.Pair> order = Comparator.comparingDouble(Payment.Pair::other);
        Payment.Pair first = pairs.stream().min(order).orElseThrow();
        Payment.Pair last = pairs.stream().max(order).orElseThrow();
        double slack = ROUNDING * Math.max(last.other(), last.own());
        double run = last.other() - first.other();
        double rise = last.own() - first.own();
        double slope = run <= slack || rise <= slack ? 0 : rise / run;
        double atOrigin = first.own() - slope * (first.other() - origin);
        boolean fits = atOrigin >= -slack
                && pairs.stream()
                        .allMatch(pair -> Math.abs(atOrigin + slope * (pair.other() - origin) - pair.own()) <= slack);
        return fits ? Optional.of(new StraightLine(atOrigin <= slack ? 0 : atOrigin, slope)) : Optional.empty();
    }
}
