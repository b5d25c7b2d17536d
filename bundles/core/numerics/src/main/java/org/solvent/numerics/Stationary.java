package org.solvent.numerics;

import java.util.Arrays;

/** The stationary law of a Markov chain, by the method of Grassmann, Taksar and Heyman, which never subtracts. */
public final class Stationary {
    private Stationary() {}

    /** The long-run share of time in each state, for a closed set of states (ascending) that all reach each other. */
    public static double[] of(SparseMatrix rates, int[] states) {
        int size = states.length;
        double[][] dense = new double[size][size];
        for (int i = 0; i < size; i++) {
            int[] targets = rates.columns(states[i]);
            for (int k = 0; k < targets.length; k++) {
                dense[i][Arrays.binarySearch(states, targets[k])] = rates.values(states[i])[k];
            }
        }
        for (int last = size - 1; last > 0; last--) {
            double leaving = Vectors.sum(Arrays.copyOf(dense[last], last));
            for (int i = 0; i < last; i++) {
                dense[i][last] /= leaving;
                for (int j = 0; dense[i][last] != 0 && j < last; j++) {
                    dense[i][j] += dense[i][last] * dense[last][j];
                }
            }
        }
        double[] share = new double[rates.height()];
        share[states[0]] = 1;
        for (int j = 1; j < size; j++) {
            for (int i = 0; i < j; i++) {
                share[states[j]] += share[states[i]] * dense[i][j];
            }
        }
        return Vectors.normalised(share);
    }
}
