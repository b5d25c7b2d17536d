package org.solvent.bivariate;

import java.util.Arrays;
import java.util.function.Consumer;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Fourier;

/**
 * A period whose losses are a Poisson sum of joint claims. The sum's law is that of a tiny share of the period,
 * squared again and again and cut to the box each time, so nothing underflows and nothing wraps around.
 */
final class CompoundStep implements Step {
    private static final double TINY_COUNT = 1e-4;

    private final int[] padded;
    private final double[] spectrum;

    /** Takes one claim's law on the largest box that will be needed. */
    CompoundStep(double count, Box claim, Control control) {
        padded = Arrays.stream(claim.sizes())
                .map(size -> Fourier.sizeFor(2 * size - 1))
                .toArray();
        int squarings = squarings(count);
        double tiny = Math.scalb(count, -squarings);
        // The law less the mass 1 at zero is carried: (1 + x)² - 1 = 2x + x², and the small x keeps its digits.
        double[] transform = transform(claim, control);
        for (int k = 0; k < transform.length; k += 2) {
            double re = tiny * (transform[k] - 1);
            double im = tiny * transform[k + 1];
            transform[k] = Math.expm1(re) * Math.cos(im) - 2 * Math.pow(Math.sin(im / 2), 2);
            transform[k + 1] = Math.exp(re) * Math.sin(im);
        }
        for (int done = 0; ; done++) {
            transform = transform(restore(transform, claim.sizes(), control), control);
            if (done == squarings) {
                break;
            }
            for (int k = 0; k < transform.length; k += 2) {
                double re = transform[k];
                double im = transform[k + 1];
                transform[k] = re * (2 + re) - im * im;
                transform[k + 1] = 2 * im * (1 + re);
            }
        }
        for (int k = 0; k < transform.length; k += 2) {
            transform[k] += 1;
        }
        spectrum = transform;
    }

    /** Three claims in the tiny share can wrap around; over the whole period that has a chance below 2e-9. */
    static int squarings(double count) {
        return Math.max(0, Math.getExponent(count * Math.sqrt(Math.max(1, count)) / TINY_COUNT) + 1);
    }

    @Override
    public Box apply(Box before, int[] sizes, Control control) {
        double[] transform = transform(before, control);
        Fourier.multiply(transform, spectrum, transform);
        return restore(transform, sizes, control);
    }

    private double[] transform(Box box, Control control) {
        double[] mass = box.resized(padded).mass();
        double[] complex = new double[2 * mass.length];
        for (int k = 0; k < mass.length; k++) {
            complex[2 * k] = mass[k];
        }
        alongEveryAxis(complex, new Box(padded, mass), Fourier::forward, control);
        return complex;
    }

    private Box restore(double[] complex, int[] sizes, Control control) {
        Box box = Box.empty(padded);
        alongEveryAxis(complex, box, Fourier::inverse, control);
        Arrays.setAll(box.mass(), k -> complex[2 * k]);
        return box.resized(sizes);
    }

    private void alongEveryAxis(double[] complex, Box shape, Consumer<double[]> action, Control control) {
        for (int axis = 0; axis < padded.length; axis++) {
            control.checkpoint();
            double[] line = new double[2 * padded[axis]];
            int stride = 2 * shape.stride(axis);
            shape.forEachLine(axis, (point, index) -> {
                for (int k = 0, at = 2 * index; k < line.length; k += 2, at += stride) {
                    line[k] = complex[at];
                    line[k + 1] = complex[at + 1];
                }
                action.accept(line);
                for (int k = 0, at = 2 * index; k < line.length; k += 2, at += stride) {
                    complex[at] = line[k];
                    complex[at + 1] = line[k + 1];
                }
            });
        }
    }
}
