package org.solvent.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Least squares with coefficients of zero or more, by the active-set method of Lawson and Hanson. */
public final class NonNegative {
    private NonNegative() {}

    /** Takes columns in one at a time, until no entry of the residual is above the goal or nothing helps. */
    public static double[] fit(double[][] columns, double[] target, double goal, int mostSteps) {
        double[] lengths = Arrays.stream(columns)
                .mapToDouble(column -> Math.sqrt(Vectors.dot(column, column)))
                .toArray();
        double[] x = new double[columns.length];
        List<Integer> active = new ArrayList<>();
        BitSet useless = new BitSet();
        for (int step = 0; step < mostSteps; step++) {
            double[] residual = target.clone();
            active.forEach(k -> Vectors.addScaled(-x[k], columns[k], residual));
            int best = -1;
            double most = 0;
            for (int k = 0; k < columns.length; k++) {
                double gain = x[k] > 0 || useless.get(k) ? 0 : Vectors.dot(columns[k], residual) / lengths[k];
                best = gain > most ? k : best;
                most = gain > most ? gain : most;
            }
            if (best < 0 || Arrays.stream(residual).allMatch(entry -> Math.abs(entry) <= goal)) {
                break;
            }
            active.add(best);
            settle(columns, lengths, target, active, x);
            if (x[best] > 0) {
                useless.clear();
            } else {
                useless.set(best);
            }
        }
        return x;
    }

    /** Moves toward the free solution on the active columns, dropping each that would turn negative. */
    private static void settle(
            double[][] columns, double[] lengths, double[] target, List<Integer> active, double[] x) {
        while (!active.isEmpty()) {
            DMatrixRMaj matrix = new DMatrixRMaj(target.length, active.size());
            for (int j = 0; j < active.size(); j++) {
                for (int i = 0; i < target.length; i++) {
                    matrix.set(i, j, columns[active.get(j)][i] / lengths[active.get(j)]);
                }
            }
            LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.qr(target.length, active.size());
            DMatrixRMaj free = new DMatrixRMaj(active.size(), 1);
            if (!solver.setA(matrix)) {
                x[active.remove(active.size() - 1)] = 0;
                return;
            }
            solver.solve(new DMatrixRMaj(target), free);
            double share = 1;
            int blocking = -1;
            for (int j = 0; j < active.size(); j++) {
                int k = active.get(j);
                free.set(j, free.get(j) / lengths[k]);
                if (free.get(j) <= 0 && x[k] <= share * (x[k] - free.get(j))) {
                    share = x[k] == 0 ? 0 : x[k] / (x[k] - free.get(j));
                    blocking = j;
                }
            }
            for (int j = 0; j < active.size(); j++) {
                x[active.get(j)] += share * (free.get(j) - x[active.get(j)]);
            }
            if (blocking < 0) {
                return;
            }
            x[active.remove(blocking)] = 0;
        }
    }
}
