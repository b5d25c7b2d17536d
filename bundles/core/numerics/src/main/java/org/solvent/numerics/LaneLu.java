package org.solvent.numerics;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Solves (D - N) x = b in every lane at once, for a diagonal D and a sparse N whose pattern is fixed. It does not
 * pivot, which is stable for the diagonally dominant matrices that generators give, and keeps the lanes in step.
 */
public final class LaneLu {
    private final int[][] lower;
    private final int[][] upper;
    private final Lanes[] diagonal;
    private final Lanes[][] lowerValues;
    private final Lanes[][] upperValues;
    private final Lanes[] workRow;
    private final Lanes onDiagonal;

    /** Where the factors of a matrix have entries. It is found once, and shared by every factorisation. */
    public static final class Shape {
        private final int[][] lower;
        private final int[][] upper;

        /** Takes the columns of each row's entries, and adds those that elimination in that order fills in. */
        public Shape(BitSet[] rows) {
            lower = new int[rows.length][];
            upper = new int[rows.length][];
            for (int i = 0; i < rows.length; i++) {
                BitSet row = (BitSet) rows[i].clone();
                for (int k = row.nextSetBit(0); k >= 0 && k < i; k = row.nextSetBit(k + 1)) {
                    for (int column : upper[k]) {
                        row.set(column);
                    }
                }
                row.clear(i);
                int[] columns = row.stream().toArray();
                int split = -Arrays.binarySearch(columns, i) - 1;
                lower[i] = Arrays.copyOf(columns, split);
                upper[i] = Arrays.copyOfRange(columns, split, columns.length);
            }
        }

        /** The multiplications in one solve, which is also the number of entries stored. */
        public long entryCount() {
            long count = lower.length;
            for (int i = 0; i < lower.length; i++) {
                count += lower[i].length + upper[i].length;
            }
            return count;
        }
    }

    public LaneLu(Shape shape, int width) {
        lower = shape.lower;
        upper = shape.upper;
        int size = lower.length;
        diagonal = Lanes.array(size, width);
        lowerValues = new Lanes[size][];
        upperValues = new Lanes[size][];
        for (int i = 0; i < size; i++) {
            lowerValues[i] = Lanes.array(lower[i].length, width);
            upperValues[i] = Lanes.array(upper[i].length, width);
        }
        workRow = diagonal.clone();
        onDiagonal = new Lanes(width);
    }

    /** Sets N to zero. D is for the caller to set. */
    public void clear() {
        for (int i = 0; i < diagonal.length; i++) {
            for (Lanes entry : lowerValues[i]) {
                entry.fill(0);
            }
            for (Lanes entry : upperValues[i]) {
                entry.fill(0);
            }
        }
    }

    /** The entry of D or, off the diagonal, of N, to be filled in before {@link #factor}. */
    public Lanes entry(int row, int column) {
        if (row == column) {
            return diagonal[row];
        }
        return column < row
                ? lowerValues[row][Arrays.binarySearch(lower[row], column)]
                : upperValues[row][Arrays.binarySearch(upper[row], column)];
    }

    /** Replaces the entries by the factors, with the pivots inverted. */
    public void factor() {
        for (int i = 0; i < diagonal.length; i++) {
            if (lower[i].length > 0) {
                eliminate(i);
            }
            diagonal[i].invert();
        }
    }

    private void eliminate(int row) {
        for (int k = 0; k < lower[row].length; k++) {
            workRow[lower[row][k]] = lowerValues[row][k];
        }
        for (int k = 0; k < upper[row].length; k++) {
            workRow[upper[row][k]] = upperValues[row][k];
        }
        onDiagonal.fill(0);
        workRow[row] = onDiagonal;
        for (int pivot : lower[row]) {
            Lanes multiplier = workRow[pivot];
            multiplier.setProduct(multiplier, diagonal[pivot]);
            for (int k = 0; k < upper[pivot].length; k++) {
                workRow[upper[pivot][k]].addProduct(multiplier, upperValues[pivot][k]);
            }
        }
        diagonal[row].addScaled(-1, onDiagonal);
    }

    /** Replaces b by x. */
    public void solve(Lanes[] b) {
        for (int i = 1; i < diagonal.length; i++) {
            for (int k = 0; k < lower[i].length; k++) {
                b[i].addProduct(lowerValues[i][k], b[lower[i][k]]);
            }
        }
        for (int i = diagonal.length - 1; i >= 0; i--) {
            for (int k = 0; k < upper[i].length; k++) {
                b[i].addProduct(upperValues[i][k], b[upper[i][k]]);
            }
            b[i].setProduct(b[i], diagonal[i]);
        }
    }
}
