package org.solvent.aggregate;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.solvent.numerics.Spans;
import org.solvent.numerics.Vectors;

/**
 * What is paid of an amount: a continuous, piecewise linear function that starts at zero and never falls. Every term
 * of a treaty is one. Immutable.
 */
final class Ramp {
    static final Ramp ZERO = linear(0);
    static final Ramp IDENTITY = linear(1);

    /** Slopes are sums and products of shares, so one below this is the rounding of 1 - 0.9 - 0.1. */
    private static final double FLAT = 1e-14;

    private final double[] starts;
    private final double[] slopes;
    private final double[] values;

    private Ramp(double[] starts, double[] slopes) {
        this.starts = starts;
        this.slopes = slopes;
        values = new double[starts.length];
        for (int k = 1; k < starts.length; k++) {
            values[k] = values[k - 1] + slopes[k - 1] * (starts[k] - starts[k - 1]);
        }
    }

    static Ramp linear(double slope) {
        return new Ramp(new double[] {0}, new double[] {slope});
    }

    /** min(limit, (x - retention)⁺), for a limit that may be infinite. */
    static Ramp layer(double retention, double limit) {
        double top = retention + limit;
        return between(DoubleStream.of(0, retention, top), x -> x > retention && x < top ? 1 : 0);
    }

    /** The ramp whose slope changes only at some of the given amounts, of which one is zero. */
    private static Ramp between(DoubleStream corners, DoubleUnaryOperator slopeAt) {
        double[] sorted = corners.filter(Double::isFinite).sorted().toArray();
        double[] starts = new double[sorted.length];
        double[] slopes = new double[sorted.length];
        int count = 0;
        for (int k = 0; k < sorted.length; k++) {
            boolean last = k + 1 == sorted.length;
            if (last || sorted[k + 1] > sorted[k] * (1 + Spans.GUARD)) {
                double slope = slopeAt.applyAsDouble(last ? 2 * sorted[k] + 1 : (sorted[k] + sorted[k + 1]) / 2);
                slope = slope < FLAT ? 0 : slope;
                if (count == 0 || slope != slopes[count - 1]) {
                    starts[count] = sorted[k];
                    slopes[count++] = slope;
                }
            }
        }
        return new Ramp(Arrays.copyOf(starts, count), Arrays.copyOf(slopes, count));
    }

    Ramp plus(Ramp other) {
        return between(DoubleStream.concat(corners(), other.corners()), x -> slopeAt(x) + other.slopeAt(x));
    }

    Ramp times(double factor) {
        return between(corners(), x -> factor * slopeAt(x));
    }

    /** What is left of the amount: x - f(x), for slopes of at most 1. */
    Ramp remainder() {
        return between(corners(), x -> 1 - slopeAt(x));
    }

    /** next(f(x)). */
    Ramp then(Ramp next) {
        return between(
                DoubleStream.concat(corners(), next.corners().map(this::greatestAtMost)),
                x -> slopeAt(x) * next.slopeAt(at(x)));
    }

    /** Where the pieces start, from zero up. */
    DoubleStream corners() {
        return Arrays.stream(starts);
    }

    int pieces() {
        return starts.length;
    }

    double start(int piece) {
        return starts[piece];
    }

    double end(int piece) {
        return piece + 1 < starts.length ? starts[piece + 1] : Double.POSITIVE_INFINITY;
    }

    double slope(int piece) {
        return slopes[piece];
    }

    double lastCorner() {
        return starts[starts.length - 1];
    }

    double lastSlope() {
        return slopes[slopes.length - 1];
    }

    double steepest() {
        return Arrays.stream(slopes).max().orElseThrow();
    }

    /** The least slope above zero; infinite if there is none. */
    double gentlest() {
        return Arrays.stream(slopes).filter(slope -> slope > 0).min().orElse(Double.POSITIVE_INFINITY);
    }

    boolean isZero() {
        return starts.length == 1 && slopes[0] == 0;
    }

    private int pieceOf(double x) {
        return Math.max(0, Vectors.countBelow(starts, x) - 1);
    }

    private double slopeAt(double x) {
        return slopes[pieceOf(x)];
    }

    /** f(x), for an x of zero or more that may be infinite. */
    double at(double x) {
        int piece = pieceOf(x);
        return slopes[piece] == 0 ? values[piece] : values[piece] + slopes[piece] * (x - starts[piece]);
    }

    /** The greatest x with f(x) ≤ y, which may be infinite; -1 for a y below zero. */
    double greatestAtMost(double y) {
        int piece = Vectors.countBelow(values, Math.nextUp(y * (1 + Spans.GUARD))) - 1;
        return piece < 0 ? -1 : reaching(piece, y);
    }

    /** The least x with f(x) ≥ y, for a y above zero. It may be infinite. */
    double leastAtLeast(double y) {
        return reaching(Vectors.countBelow(values, y * (1 - Spans.GUARD)) - 1, y);
    }

    private double reaching(int piece, double y) {
        return slopes[piece] == 0
                ? end(piece)
                : Math.min(end(piece), starts[piece] + Math.max(0, y - values[piece]) / slopes[piece]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ramp that && Arrays.equals(starts, that.starts) && Arrays.equals(slopes, that.slopes);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(starts) + Arrays.hashCode(slopes);
    }
}
