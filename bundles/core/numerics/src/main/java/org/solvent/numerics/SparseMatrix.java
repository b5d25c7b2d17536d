package org.solvent.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/** An immutable real matrix that stores each row's nonzero entries. Callers must not change the arrays it hands out. */
public final class SparseMatrix {
    private final int width;
    private final int[][] columns;
    private final double[][] values;

    private SparseMatrix(int width, int[][] columns, double[][] values) {
        this.width = width;
        this.columns = columns;
        this.values = values;
    }

    /** Receives one entry. */
    public interface Visitor {
        void entry(int row, int column, double value);
    }

    /** Collects entries; those at one position add up. */
    public static final class Builder {
        private final int width;
        private final int[][] columns;
        private final double[][] values;

        public Builder(int height, int width) {
            this.width = width;
            columns = new int[height][];
            values = new double[height][];
            Arrays.fill(columns, new int[0]);
            Arrays.fill(values, new double[0]);
        }

        public void add(int row, int column, double value) {
            if (value == 0) {
                return;
            }
            int at = Arrays.binarySearch(columns[row], column);
            if (at < 0) {
                at = -at - 1;
                int length = columns[row].length;
                columns[row] = Arrays.copyOf(columns[row], length + 1);
                values[row] = Arrays.copyOf(values[row], length + 1);
                System.arraycopy(columns[row], at, columns[row], at + 1, length - at);
                System.arraycopy(values[row], at, values[row], at + 1, length - at);
                columns[row][at] = column;
                values[row][at] = 0;
            }
            values[row][at] += value;
        }

        /** Hands the entries over: the builder is not to be used again. */
        public SparseMatrix build() {
            return new SparseMatrix(width, columns, values);
        }
    }

    public int height() {
        return columns.length;
    }

    public int width() {
        return width;
    }

    /** The columns of a row's entries, ascending. */
    public int[] columns(int row) {
        return columns[row];
    }

    /** A row's entries, in the order of {@link #columns}. */
    public double[] values(int row) {
        return values[row];
    }

    public double get(int row, int column) {
        int at = Arrays.binarySearch(columns[row], column);
        return at < 0 ? 0 : values[row][at];
    }

    public int entryCount() {
        int count = 0;
        for (int[] row : columns) {
            count += row.length;
        }
        return count;
    }

    public double rowSum(int row) {
        double sum = 0;
        for (double value : values[row]) {
            sum += value;
        }
        return sum;
    }

    public void forEach(Visitor visitor) {
        for (int row = 0; row < columns.length; row++) {
            for (int k = 0; k < columns[row].length; k++) {
                visitor.entry(row, columns[row][k], values[row][k]);
            }
        }
    }

    public SparseMatrix transposed() {
        Builder builder = new Builder(width, height());
        forEach((row, column, value) -> builder.add(column, row, value));
        return builder.build();
    }

    /** The entries in three plain arrays, for a product that is taken many times. */
    public record Flat(int[] rows, int[] columns, double[] values) {
        /** out = row × this. */
        public void leftTimes(double[] row, double[] out) {
            Arrays.fill(out, 0);
            for (int k = 0; k < values.length; k++) {
                out[columns[k]] += row[rows[k]] * values[k];
            }
        }
    }

    public Flat flat() {
        return new Flat(
                IntStream.range(0, height())
                        .flatMap(row -> Arrays.stream(columns[row]).map(column -> row))
                        .toArray(),
                Arrays.stream(columns).flatMapToInt(Arrays::stream).toArray(),
                Arrays.stream(values).flatMapToDouble(Arrays::stream).toArray());
    }

    /** This matrix times a column vector. */
    public double[] times(double[] vector) {
        double[] product = new double[height()];
        forEach((row, column, value) -> product[row] += value * vector[column]);
        return product;
    }
}
