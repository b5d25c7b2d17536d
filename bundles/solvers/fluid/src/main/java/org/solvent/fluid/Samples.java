package org.solvent.fluid;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Vectors;

/**
 * Values of several transforms at a batch of nodes.
 *
 * @param values by transform
 * @param noise by transform and node, the rounding error relative to the transform's value on the real axis
 * @param bias by transform, a relative error that is alike at all nodes, so that inversion does not magnify it
 */
public record Samples(Lanes[] values, double[][] noise, double[] bias) {
    /** Cuts the nodes into batches, and computes these on all cores. */
    public static Samples inBatches(int nodes, int batches, BiFunction<Integer, Integer, Samples> batchFromTo) {
        return join(IntStream.range(0, batches)
                .parallel()
                .mapToObj(batch -> batchFromTo.apply(
                        (int) ((long) nodes * batch / batches), (int) (nodes * (batch + 1L) / batches)))
                .toList());
    }

    /** The batches one after another. */
    public static Samples join(List<Samples> batches) {
        int width = batches.stream().mapToInt(batch -> batch.values[0].width()).sum();
        int count = batches.get(0).values.length;
        Samples all = new Samples(Lanes.array(count, width), new double[count][width], new double[count]);
        int at = 0;
        for (Samples batch : batches) {
            int length = batch.values[0].width();
            for (int k = 0; k < count; k++) {
                System.arraycopy(batch.values[k].re, 0, all.values[k].re, at, length);
                System.arraycopy(batch.values[k].im, 0, all.values[k].im, at, length);
                System.arraycopy(batch.noise[k], 0, all.noise[k], at, length);
                all.bias[k] = Math.max(all.bias[k], batch.bias[k]);
            }
            at += length;
        }
        return all;
    }

    /** The transforms with the given indices. */
    Samples select(int[] indices) {
        return new Samples(
                Arrays.stream(indices).mapToObj(k -> values[k]).toArray(Lanes[]::new),
                Arrays.stream(indices).mapToObj(k -> noise[k]).toArray(double[][]::new),
                Vectors.select(bias, indices));
    }
}
