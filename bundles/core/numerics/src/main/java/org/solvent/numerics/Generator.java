package org.solvent.numerics;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The generator T of a Markov chain that may leave its phases: sparse moves between phases, and a total rate of
 * leaving each. Its diagonal is minus that rate. Immutable.
 */
public final class Generator {
    private final SparseMatrix moves;
    private final double[] rates;
    private final List<int[]> blocks;

    /**
     * Creates a generator.
     *
     * @param moves the entries off the diagonal
     * @param exits the rate at which each phase leaves the chain
     */
    public Generator(SparseMatrix moves, double[] exits) {
        this.moves = moves;
        this.rates = new double[exits.length];
        Arrays.setAll(rates, phase -> moves.rowSum(phase) + exits[phase]);
        this.blocks = Graphs.blocks(moves);
    }

    public int order() {
        return rates.length;
    }

    public SparseMatrix moves() {
        return moves;
    }

    /** The total rate of leaving a phase. */
    public double rate(int phase) {
        return rates[phase];
    }

    public double maxRate() {
        double max = 0;
        for (double rate : rates) {
            max = Math.max(max, rate);
        }
        return max;
    }

    /** I + T / θ, for the largest rate θ. */
    public SparseMatrix uniformized() {
        double top = maxRate();
        SparseMatrix.Builder step = new SparseMatrix.Builder(order(), order());
        moves.forEach((from, to, rate) -> step.add(from, to, rate / top));
        for (int phase = 0; phase < order(); phase++) {
            step.add(phase, phase, (top - rates[phase]) / top);
        }
        return step.build();
    }

    /** The sets of phases that reach each other. Moves lead only to the same or a later set. */
    public List<int[]> blocks() {
        return blocks;
    }

    /** The mean time from each phase until the chain is left. */
    public double[] meanTimes() {
        return solve(0, ones());
    }

    public double[] ones() {
        double[] ones = new double[order()];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** The column x with (sI - T) x = b. */
    public double[] solve(double s, double[] b) {
        double[] x = new double[order()];
        for (int k = blocks.size() - 1; k >= 0; k--) {
            solveBlock(blocks.get(k), moves, s, b, x);
        }
        return x;
    }

    /** The row x with x (sI - T) = b. */
    public double[] solveLeft(double s, double[] b) {
        double[] x = new double[order()];
        SparseMatrix incoming = moves.transposed();
        for (int[] block : blocks) {
            solveBlock(block, incoming, s, b, x);
        }
        return x;
    }

    private void solveBlock(int[] block, SparseMatrix links, double s, double[] b, double[] x) {
        if (block.length == 1) {
            x[block[0]] = known(block[0], links, b, x) / (s + rates[block[0]]);
            return;
        }
        DMatrixRMaj matrix = new DMatrixRMaj(block.length, block.length);
        DMatrixRMaj right = new DMatrixRMaj(block.length, 1);
        for (int i = 0; i < block.length; i++) {
            right.set(i, known(block[i], links, b, x));
            for (int j = 0; j < block.length; j++) {
                matrix.set(i, j, i == j ? s + rates[block[i]] : -links.get(block[i], block[j]));
            }
        }
        DMatrixRMaj solution = new DMatrixRMaj(block.length, 1);
        boolean solved = CommonOps_DDRM.solve(matrix, right, solution);
        for (int i = 0; i < block.length; i++) {
            x[block[i]] = solved ? solution.get(i) : Double.NaN;
        }
    }

    // The block's own entries of x are still zero, so only solved blocks contribute.
    private static double known(int phase, SparseMatrix links, double[] b, double[] x) {
        double sum = b[phase];
        int[] columns = links.columns(phase);
        for (int k = 0; k < columns.length; k++) {
            sum += links.values(phase)[k] * x[columns[k]];
        }
        return sum;
    }
}
