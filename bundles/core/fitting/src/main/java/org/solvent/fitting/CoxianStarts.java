package org.solvent.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where the search for a Coxian law starts. A point is the last phase's log rate, then each earlier phase's log rate
 * and log weight, from the end backwards. The last phase's weight is 1. The constants are gaps between logarithms.
 */
final class CoxianStarts {
    private static final double LIGHTEST = 12;
    private static final double VANISHED = 8;
    private static final double LIKE_RATES = 0.5;
    private static final double EQUAL_RATES = 0.02;

    private CoxianStarts() {}

    /** For each coordinate, the number of the group with which it moves; -1 for a weight that has vanished. */
    static int[] ties(double[] point) {
        double floor = heaviest(point) - VANISHED;
        int[] ties = new int[point.length];
        int groups = 1;
        for (int rate = 1; rate < point.length; rate += 2) {
            int next = Math.max(0, rate - 2);
            ties[rate] = Math.abs(point[rate] - point[next]) < EQUAL_RATES ? ties[next] : groups++;
            ties[rate + 1] = point[rate + 1] < floor ? -1 : groups++;
        }
        return ties;
    }

    /** Starts for a chain of one more phase. */
    static List<double[]> longer(double[] shorter) {
        double[] point = tempered(shorter);
        double[] slowFirst = Arrays.copyOf(point, point.length + 2);
        slowFirst[point.length] = point[Math.max(0, point.length - 2)] - 1.5;
        slowFirst[point.length + 1] = heaviest(point) - 3;
        return List.of(slowFirst, withLast(point, point[0] + 0.3, point[0] + 1), sharper(point));
    }

    /** A weight that has all but vanished cannot be moved by the search, and its logarithm nears the search's bound. */
    private static double[] tempered(double[] point) {
        double floor = heaviest(point) - LIGHTEST;
        double[] tempered = point.clone();
        for (int k = 2; k < point.length; k += 2) {
            tempered[k] = Math.max(floor, point[k]) - Math.max(floor, 0);
        }
        return tempered;
    }

    private static double heaviest(double[] point) {
        return IntStream.range(0, (point.length + 1) / 2)
                .mapToDouble(k -> k == 0 ? 0 : point[2 * k])
                .max()
                .orElseThrow();
    }

    /** The closing run of like phases gains one more, and all of them speed up so as to keep their mean. */
    private static double[] sharper(double[] point) {
        int run = 1;
        while (2 * run < point.length && point[2 * run - 1] > point[0] - LIKE_RATES) {
            run++;
        }
        double faster = Math.log((run + 1.0) / run);
        double[] sharper = withLast(point, point[0] + faster, point[0] + faster);
        IntStream.rangeClosed(2, run).forEach(k -> sharper[2 * k - 1] += faster);
        return sharper;
    }

    /** One more phase at the end, at which few claims enter. */
    private static double[] withLast(double[] point, double formerLogRate, double logRate) {
        double[] longer = new double[point.length + 2];
        longer[0] = logRate;
        longer[1] = formerLogRate;
        longer[2] = 4;
        IntStream.range(1, point.length).forEach(k -> longer[k + 2] = point[k] + (k % 2 == 0 ? 4 : 0));
        return longer;
    }
}
