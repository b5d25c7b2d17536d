package org.solvent.benchmarks;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.solvent.numerics.Fourier;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Vectors;

/** The inner loops on one core, beside a plain multiply-add loop. */
final class KernelCases {
    private static final int LANES = 40;
    private static final int PHASES = 32;
    private static final int LENGTH = 1024;

    private KernelCases() {}

    private static void add(String name, double operations, Supplier<Supplier<Object>> prepare) {
        Cases.add("kernel-" + name, "512m", prepare);
        Cases.OPERATIONS.put("kernel-" + name, operations);
    }

    private static double[] numbers(int length) {
        return new SplittableRandom(length).doubles(length, 0.5, 1).toArray();
    }

    private static Lanes[] lanes() {
        return Stream.generate(() -> Lanes.filled(LANES, 0.5)).limit(PHASES).toArray(Lanes[]::new);
    }

    static void register() {
        add("plain", 2.0 * LENGTH, () -> {
            double[] a = numbers(LENGTH);
            double[] sum = numbers(LENGTH);
            return () -> {
                for (int i = 0; i < sum.length; i++) {
                    sum[i] += 0.5 * a[i];
                }
                return sum;
            };
        });
        add("lane-product", 8.0 * LANES * PHASES, () -> {
            Lanes[] a = lanes();
            Lanes[] b = lanes();
            Lanes sum = new Lanes(LANES);
            return () -> {
                for (int phase = 0; phase < PHASES; phase++) {
                    sum.addProduct(a[phase], b[phase]);
                }
                return sum;
            };
        });
        add("lane-scaled", 4.0 * LANES * PHASES, () -> {
            Lanes[] a = lanes();
            Lanes[] sums = lanes();
            return () -> {
                for (int phase = 0; phase < PHASES; phase++) {
                    sums[phase].addScaled(0.5, a[phase]);
                }
                return sums;
            };
        });
        add("convolution", 2.0 * 30 * 150, () -> {
            double[] weights = numbers(30);
            double[][] rows = Stream.generate(() -> numbers(150)).limit(30).toArray(double[][]::new);
            double[] sum = new double[150];
            return () -> {
                Vectors.addConvolution(1, weights, 0, 30, rows, 29, sum);
                return sum;
            };
        });
        // Two transforms of n points count as 5 n log2(n) operations each.
        add("fft", 2 * 5.0 * 4096 * 12, () -> {
            double[] complex = numbers(2 * 4096);
            return () -> {
                Fourier.forward(complex);
                Fourier.inverse(complex);
                return complex;
            };
        });
    }
}
