package org.solvent.bivariate;

import java.util.Arrays;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Fourier;

/**
 * Probabilities on a straight run of lattice points.
 *
 * @param offset the first point
 * @param axis the direction of the run
 */
record Segment(int[] offset, int axis, double[] weights) {
    private static final int SHORT = 24;

    /** About the multiplications for each point of a box that is so long along the run. */
    static double costPerPoint(double length, double lineLength) {
        return Math.min(Math.min(length, lineLength), 5 * Math.log(2 * lineLength + 2));
    }

    /** Adds the convolution with a box to another box. */
    void addTo(Box before, Box after, Control control) {
        int room = after.sizes()[axis] - offset[axis];
        if (room <= 0) {
            return;
        }
        int length = Math.min(room, before.sizes()[axis]);
        double[] kernel = Arrays.copyOf(weights, Math.min(room, weights.length));
        int from = before.stride(axis);
        int to = after.stride(axis);
        Pairs pairs = Math.min(length, kernel.length) > SHORT
                ? new Pairs(kernel, length, room, before.mass(), from, after.mass(), to)
                : null;
        before.forEachLine(axis, (point, source) -> {
            int target = after.index(point, offset);
            if (target >= 0 && pairs != null) {
                control.checkpoint();
                pairs.add(source, target);
            }
            for (int i = 0; target >= 0 && pairs == null && i < length; i++) {
                double mass = before.mass()[source + i * from];
                for (int k = 0, count = mass == 0 ? 0 : Math.min(kernel.length, room - i); k < count; k++) {
                    after.mass()[target + (i + k) * to] += mass * kernel[k];
                }
            }
        });
        if (pairs != null) {
            pairs.flush();
        }
    }

    /** The mass of the convolution within a box, with no need to form it. */
    double survivors(Box before, int[] sizes) {
        double[] cumulative = weights.clone();
        Arrays.parallelPrefix(cumulative, Double::sum);
        Box shape = new Box(sizes, new double[0]);
        int room = sizes[axis] - offset[axis];
        int stride = before.stride(axis);
        double[] total = {0};
        before.forEachLine(axis, (point, source) -> {
            double sum = 0;
            for (int i = shape.index(point, offset) < 0 ? -1 : Math.min(room, before.sizes()[axis]) - 1; i >= 0; i--) {
                sum += before.mass()[source + i * stride] * cumulative[Math.min(room - i, cumulative.length) - 1];
            }
            total[0] += sum;
        });
        return total[0];
    }

    /** Convolves lines by FFT, in blocks, and two lines at a time: one as the real part and one as the imaginary. */
    private static final class Pairs {
        private final double[] spectrum;
        private final double[] buffer;
        private final int block;
        private final int length;
        private final int room;
        private final double[] in;
        private final int inStride;
        private final double[] out;
        private final int outStride;
        private final int[] sources = new int[2];
        private final int[] targets = new int[2];
        private int waiting;

        Pairs(double[] kernel, int length, int room, double[] in, int inStride, double[] out, int outStride) {
            int size = Fourier.sizeFor(Math.min(length, 3 * kernel.length) + kernel.length - 1);
            // Two half-size blocks beat one block that is mostly padding.
            size = size / 2 >= kernel.length - 1 + (length + 1) / 2 ? size / 2 : size;
            spectrum = Fourier.ofReal(kernel, size);
            buffer = new double[2 * size];
            block = size - kernel.length + 1;
            this.length = length;
            this.room = room;
            this.in = in;
            this.inStride = inStride;
            this.out = out;
            this.outStride = outStride;
        }

        void add(int source, int target) {
            sources[waiting] = source;
            targets[waiting++] = target;
            if (waiting == 2) {
                flush();
            }
        }

        void flush() {
            for (int start = 0; waiting > 0 && start < length; start += block) {
                Arrays.fill(buffer, 0);
                for (int i = Math.min(block, length - start) - 1; i >= 0; i--) {
                    for (int line = 0; line < waiting; line++) {
                        buffer[2 * i + line] = in[sources[line] + (start + i) * inStride];
                    }
                }
                Fourier.forward(buffer);
                Fourier.multiply(buffer, spectrum, buffer);
                Fourier.inverse(buffer);
                for (int i = Math.min(buffer.length / 2, room - start) - 1; i >= 0; i--) {
                    for (int line = 0; line < waiting; line++) {
                        out[targets[line] + (start + i) * outStride] += buffer[2 * i + line];
                    }
                }
            }
            waiting = 0;
        }
    }
}
