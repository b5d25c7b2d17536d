package org.solvent.numerics;

import java.util.Arrays;
import java.util.List;

/** Small operations on real vectors. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double sum(double[] a) {
        double sum = 0;
        for (double value : a) {
            sum += value;
        }
        return sum;
    }

    public static double[] scaled(double[] a, double factor) {
        double[] out = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            out[i] = a[i] * factor;
        }
        return out;
    }

    public static double[] select(double[] a, int[] indices) {
        return Arrays.stream(indices).mapToDouble(k -> a[k]).toArray();
    }

    /** The different values, ascending. */
    public static double[] distinct(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (double value : sorted) {
            if (count == 0 || value > sorted[count - 1]) {
                sorted[count++] = value;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    /** out += factor × a. */
    public static void addScaled(double factor, double[] a, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] += factor * a[i];
        }
    }

    /** out += factor × Σ weights[k] × rows[power - k], for k from {@code from} up to but not including {@code to}. */
    public static void addConvolution(
            double factor, double[] weights, int from, int to, double[][] rows, int power, double[] out) {
        int k = from;
        for (; k + 2 < to; k += 3) {
            if (weights[k] != 0 || weights[k + 1] != 0 || weights[k + 2] != 0) {
                addThree(
                        factor * weights[k],
                        rows[power - k],
                        factor * weights[k + 1],
                        rows[power - k - 1],
                        factor * weights[k + 2],
                        rows[power - k - 2],
                        out);
            }
        }
        for (; k < to; k++) {
            addScaled(factor * weights[k], rows[power - k], out);
        }
    }

    // Three rows at a time spare two thirds of the loads and stores of the sum.
    private static void addThree(double x, double[] a, double y, double[] b, double z, double[] c, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] += x * a[i] + y * b[i] + z * c[i];
        }
    }

    /** The vector rescaled to sum to 1. */
    public static double[] normalised(double[] a) {
        double sum = sum(a);
        double[] out = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            out[i] = a[i] / sum;
        }
        return out;
    }

    /** The number of entries of an ascending vector that are below x. */
    public static int countBelow(double[] ascending, double x) {
        int low = 0;
        int high = ascending.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ascending[middle] < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public static List<Double> toList(double[] a) {
        return Arrays.stream(a).boxed().toList();
    }
}
