package org.solvent.aggregate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvent.numerics.Spans;
import org.solvent.numerics.Vectors;

/**
 * What is paid of each claim of one stream, line by line. Where a method takes a second payment, it is on the same
 * stream. Immutable.
 */
sealed interface Payment {
    /** The part that falls on some lines. */
    Payment on(BitSet lines);

    Payment plus(Payment other);

    /** What a ramp pays of this amount, taken from the lines in proportion. */
    Payment through(Ramp ramp);

    boolean isZero();

    /** Whether there is a most that is paid of a claim. */
    boolean isBounded();

    /** The line of every claim, or {@link Block#SEVERAL_LINES}. */
    int line();

    /** These payments, on the claims for which another is in (from, to]. */
    Flow where(Payment other, double from, double to);

    /** The same, with each claim's number weighted by one line's part in its payment; empty if it has none. */
    List<Flow> ofLineWhere(int line, Payment other, double from, double to);

    /** Enough pairs of another payment in (from, to] and this one to show whether this is linear in that. */
    List<Pair> against(Payment other, double from, double to);

    /** Two payments on one claim. */
    record Pair(double other, double own) {}

    default Flow flow() {
        return where(this, Flow.ALL, Double.POSITIVE_INFINITY);
    }

    /** A payment on a line's own claims. */
    record OnClaims(int line, double rate, ClaimSize size, Ramp paid) implements Payment {
        private OnClaims paying(Ramp ramp) {
            return new OnClaims(line, rate, size, ramp);
        }

        @Override
        public Payment on(BitSet lines) {
            return lines.get(line) ? this : paying(Ramp.ZERO);
        }

        @Override
        public Payment plus(Payment other) {
            return other.isZero() ? this : paying(paid.plus(((OnClaims) other).paid));
        }

        @Override
        public Payment through(Ramp ramp) {
            return isZero() ? this : paying(paid.then(ramp));
        }

        @Override
        public boolean isZero() {
            return paid.isZero();
        }

        @Override
        public boolean isBounded() {
            return paid.lastSlope() == 0 || size.continuous() == null;
        }

        @Override
        public Flow where(Payment other, double from, double to) {
            Ramp seen = ((OnClaims) other).paid;
            // A claim that rounding has put just above a boundary counts as on it.
            double slack = 1 + Spans.GUARD;
            return new Flow(rate, size, seen.greatestAtMost(from) * slack, seen.greatestAtMost(to) * slack, paid);
        }

        @Override
        public List<Flow> ofLineWhere(int wanted, Payment other, double from, double to) {
            return wanted == line && !isZero() ? List.of(where(other, from, to)) : List.of();
        }

        @Override
        public List<Pair> against(Payment other, double from, double to) {
            Ramp seen = ((OnClaims) other).paid;
            double low = Math.max(0, seen.greatestAtMost(from));
            double beyond = 2 * Math.max(low, Math.max(seen.lastCorner(), paid.lastCorner())) + 1;
            double high = Double.isFinite(seen.greatestAtMost(to)) ? seen.greatestAtMost(to) : beyond;
            return DoubleStream.concat(DoubleStream.of(low, high), DoubleStream.concat(seen.corners(), paid.corners()))
                    .filter(x -> x >= low && x <= high && Double.isFinite(x))
                    .mapToObj(x -> new Pair(seen.at(x), paid.at(x)))
                    .toList();
        }
    }

    /**
     * A payment on events, each a row of a table.
     *
     * @param lines the line of each column
     * @param rates each row's yearly number
     * @param columns what is paid on each column, by row
     */
    record OnEvents(int[] lines, double[] rates, double[][] columns) implements Payment {
        private interface Cell {
            double at(int column, int row);
        }

        private OnEvents paying(Cell cell) {
            double[][] paid = new double[lines.length][rates.length];
            for (int column = 0; column < lines.length; column++) {
                for (int row = 0; row < rates.length; row++) {
                    paid[column][row] = cell.at(column, row);
                }
            }
            return new OnEvents(lines, rates, paid);
        }

        double[] sums() {
            double[] sums = new double[rates.length];
            for (double[] column : columns) {
                Vectors.addScaled(1, column, sums);
            }
            return sums;
        }

        @Override
        public Payment on(BitSet wanted) {
            return paying((column, row) -> wanted.get(lines[column]) ? columns[column][row] : 0);
        }

        @Override
        public Payment plus(Payment other) {
            double[][] more = ((OnEvents) other).columns;
            return paying((column, row) -> columns[column][row] + more[column][row]);
        }

        @Override
        public Payment through(Ramp ramp) {
            double[] shares = Arrays.stream(sums())
                    .map(sum -> ramp.at(sum) <= Spans.GUARD * sum ? 0 : ramp.at(sum) / sum)
                    .toArray();
            return paying((column, row) -> columns[column][row] * shares[row]);
        }

        @Override
        public boolean isZero() {
            return Arrays.stream(sums()).allMatch(sum -> sum == 0);
        }

        @Override
        public boolean isBounded() {
            return true;
        }

        @Override
        public int line() {
            return lines.length == 1 ? lines[0] : Block.SEVERAL_LINES;
        }

        private int[] rows(Payment other, double from, double to) {
            double[] seen = ((OnEvents) other).sums();
            double slack = 1 + Spans.GUARD;
            return IntStream.range(0, rates.length)
                    .filter(row -> seen[row] > from * slack && seen[row] <= to * slack)
                    .toArray();
        }

        private Flow flow(int[] rows, double[] numbers) {
            ClaimSize size = ClaimSize.ofAtoms(Vectors.select(sums(), rows), Vectors.select(numbers, rows));
            return new Flow(1, size, Flow.ALL, Double.POSITIVE_INFINITY, Ramp.IDENTITY);
        }

        @Override
        public Flow where(Payment other, double from, double to) {
            return flow(rows(other, from, to), rates);
        }

        @Override
        public List<Flow> ofLineWhere(int line, Payment other, double from, double to) {
            int column = Arrays.stream(lines).boxed().toList().indexOf(line);
            if (column < 0) {
                return List.of();
            }
            double[] sums = sums();
            double[] numbers = new double[rates.length];
            Arrays.setAll(numbers, row -> sums[row] == 0 ? 0 : rates[row] * columns[column][row] / sums[row]);
            return List.of(flow(rows(other, from, to), numbers));
        }

        @Override
        public List<Pair> against(Payment other, double from, double to) {
            double[] seen = ((OnEvents) other).sums();
            double[] sums = sums();
            return Arrays.stream(rows(other, from, to))
                    .mapToObj(row -> new Pair(seen[row], sums[row]))
                    .toList();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof OnEvents that
                    && Arrays.equals(rates, that.rates)
                    && Arrays.deepEquals(columns, that.columns);
        }

        @Override
        public int hashCode() {
            return Arrays.deepHashCode(columns);
        }
    }
}
