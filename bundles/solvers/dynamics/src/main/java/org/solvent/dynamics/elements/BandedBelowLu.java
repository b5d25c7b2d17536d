package org.solvent.dynamics.elements;

/**
 * Solves (K + qM) x = b for a complex q, where the matrices have only a band below the diagonal: the capital rises
 * smoothly, and falls by any amount. That costs n² × band, where a library's dense LU costs n³. For one thread.
 */
final class BandedBelowLu {
    private final int size;
    private final int band;

    /** The rows, each followed by its entry of the right side. */
    private final double[][] re;

    private final double[][] im;

    BandedBelowLu(int size, int band) {
        this.size = size;
        this.band = band;
        re = new double[size][size + 1];
        im = new double[size][size + 1];
    }

    /** The real and the imaginary part of x. */
    double[][] solve(double[][] stiffness, double[][] mass, double qRe, double qIm, double[] side) {
        for (int row = 0; row < size; row++) {
            load(row, stiffness[row], mass[row], qRe, qIm, side[row]);
        }
        for (int column = 0; column < size; column++) {
            int last = Math.min(size - 1, column + band);
            pivot(column, last);
            for (int row = column + 1; row <= last; row++) {
                eliminate(column, row);
            }
        }
        double[][] x = new double[2][size];
        for (int row = size - 1; row >= 0; row--) {
            double sumRe = re[row][size];
            double sumIm = im[row][size];
            for (int k = row + 1; k < size; k++) {
                sumRe -= re[row][k] * x[0][k] - im[row][k] * x[1][k];
                sumIm -= re[row][k] * x[1][k] + im[row][k] * x[0][k];
            }
            double norm = norm(row, row);
            x[0][row] = (sumRe * re[row][row] + sumIm * im[row][row]) / norm;
            x[1][row] = (sumIm * re[row][row] - sumRe * im[row][row]) / norm;
        }
        return x;
    }

    /** Elements differ in size by many orders, so each row is scaled for the pivots to be compared. */
    private void load(int row, double[] stiffness, double[] mass, double qRe, double qIm, double side) {
        int first = Math.max(0, row - band);
        double largest = 0;
        for (int k = first; k <= Math.min(size - 1, row + band); k++) {
            largest = Math.max(largest, Math.abs(stiffness[k] + qRe * mass[k]) + Math.abs(qIm * mass[k]));
        }
        double scale = 1 / largest;
        double[] rowRe = re[row];
        double[] rowIm = im[row];
        for (int k = first; k < size; k++) {
            rowRe[k] = scale * (stiffness[k] + qRe * mass[k]);
            rowIm[k] = scale * qIm * mass[k];
        }
        rowRe[size] = scale * side;
        rowIm[size] = 0;
    }

    private double norm(int row, int column) {
        return re[row][column] * re[row][column] + im[row][column] * im[row][column];
    }

    private void pivot(int column, int last) {
        int best = column;
        for (int row = column + 1; row <= last; row++) {
            best = norm(row, column) > norm(best, column) ? row : best;
        }
        double[] heldRe = re[column];
        double[] heldIm = im[column];
        re[column] = re[best];
        im[column] = im[best];
        re[best] = heldRe;
        im[best] = heldIm;
    }

    private void eliminate(int column, int row) {
        double[] pivotRe = re[column];
        double[] pivotIm = im[column];
        double[] rowRe = re[row];
        double[] rowIm = im[row];
        if (rowRe[column] == 0 && rowIm[column] == 0) {
            return;
        }
        double norm = norm(column, column);
        double x = (rowRe[column] * pivotRe[column] + rowIm[column] * pivotIm[column]) / norm;
        double y = (rowIm[column] * pivotRe[column] - rowRe[column] * pivotIm[column]) / norm;
        // One array written in each loop, or the JIT does not vectorise it.
        for (int k = column + 1; k <= size; k++) {
            rowRe[k] -= x * pivotRe[k] - y * pivotIm[k];
        }
        for (int k = column + 1; k <= size; k++) {
            rowIm[k] -= x * pivotIm[k] + y * pivotRe[k];
        }
    }
}
