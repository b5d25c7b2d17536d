package org.solvent.aggregate;

import java.util.Arrays;
import org.solvent.numerics.Bounded;

/** Shares the net TVaR among the lines, in proportion to what each keeps in the worst years before any closing stop loss. */
final class Allocation {
    private Allocation() {}

    /**
     * Scales the lines' figures so that they add up to the whole.
     *
     * @param isTheirSum whether no stop loss closes the programme, so that a gap between the two is an error in a line
     * @param farSlope the share of a vast loss that the closing treaties leave, by which finite lines stand beside
     *     infinite ones
     */
    static Bounded[] of(Bounded whole, Bounded[] lines, boolean isTheirSum, double farSlope) {
        double sum = Arrays.stream(lines).mapToDouble(Bounded::value).sum();
        if (Double.isInfinite(sum)) {
            long infinite = Arrays.stream(lines)
                    .filter(line -> Double.isInfinite(line.value()))
                    .count();
            return Arrays.stream(lines)
                    .map(line -> Double.isInfinite(line.value()) ? whole.times(1.0 / infinite) : line.times(farSlope))
                    .toArray(Bounded[]::new);
        }
        if (sum == 0) {
            return lines;
        }
        double errors = Arrays.stream(lines).mapToDouble(Bounded::error).sum();
        double gap = isTheirSum ? Math.max(0, Math.abs(whole.value() - sum) - whole.error() - errors) : 0;
        return Arrays.stream(lines)
                .map(line -> {
                    double share = line.value() / sum;
                    double shareError = (line.error() * (1 - share) + share * (errors - line.error())) / sum;
                    double error = share * whole.error() + shareError * whole.value() + gap;
                    return new Bounded(share * whole.value(), Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
                })
                .toArray(Bounded[]::new);
    }
}
