package org.solvent.distributions;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.solvent.api.law.Law;
import org.solvent.numerics.Fourier;
import org.solvent.numerics.Spans;
import org.solvent.numerics.Vectors;

/** The sum of claims that lie on a lattice, by an FFT that is exact but for rounding. */
final class LatticeWindow implements CompoundWindow {
    private final double span;
    private final long first;
    /** At (first + k) × span. */
    private final double[] survival;

    private final double[] errors;
    private final double[] limitedMeans;

    /** The sum is all but never below the start. */
    LatticeWindow(Count count, Law claims, double span, double start, double width) {
        this.span = span;
        first = (long) (start / span);
        int points = Fourier.sizeFor((int) (width / span) + 4);
        int size = PADDING * points;
        double tilt = DAMPING / size;
        // The claims' transform less 1 is (z - 1) times that of their tail, which keeps its digits for small claims.
        // A claim of more than two windows takes the sum out of this one, however large it is.
        double[] tail = new double[2 * points];
        double beyond = claims.survival((tail.length + 0.5) * span);
        Arrays.setAll(tail, k -> (claims.survival((k + 0.5) * span) - beyond) * Math.exp(-tilt * k));
        double tailNoise = count.mean() * Math.sqrt(Vectors.dot(tail, tail));
        double[] transform = Fourier.ofReal(tail, size);
        double squaredNoise = 0;
        for (int j = 0; j < size; j++) {
            double angle = -2 * Math.PI * (j <= size / 2 ? j : j - size) / size;
            Complex zLessOne = new Complex(
                    Math.expm1(-tilt) * Math.cos(angle) - 2 * Math.pow(Math.sin(angle / 2), 2),
                    Math.exp(-tilt) * Math.sin(angle));
            Complex log = count.logGenerating(zLessOne.multiply(new Complex(transform[2 * j], transform[2 * j + 1]))
                    .subtract(beyond));
            double modulus = Math.exp(log.getReal() + tilt * first);
            double phase = log.getImaginary() + 2 * Math.PI * (j * (first % size) % size) / size;
            Complex value = new Complex(modulus * Math.cos(phase) - 1, modulus * Math.sin(phase)).divide(zLessOne);
            transform[2 * j] = value.getReal();
            transform[2 * j + 1] = value.getImaginary();
            squaredNoise += Math.pow((1 + modulus * log.abs()) / zLessOne.abs() + modulus * tailNoise, 2);
        }
        Fourier.inverse(transform);
        double noise = NOISE * Math.sqrt(squaredNoise) / size;
        survival = new double[points];
        errors = new double[points];
        limitedMeans = new double[points];
        limitedMeans[0] = first * span;
        for (int k = 0; k < points; k++) {
            double gain = Math.exp(tilt * k);
            survival[k] = Math.min(k == 0 ? 1 : survival[k - 1], transform[2 * k] * gain);
            errors[k] = noise * gain + Math.abs(survival[k]) / Math.expm1(DAMPING);
            limitedMeans[k] = k == 0 ? limitedMeans[0] : limitedMeans[k - 1] + span * Math.max(0, survival[k - 1]);
        }
    }

    private int place(double x) {
        return (int) (Spans.floor(x, span) - first);
    }

    @Override
    public double survival(double x) {
        return survival[place(x)];
    }

    @Override
    public double error(double x) {
        return errors[place(x)];
    }

    @Override
    public double density(double x) {
        return 0;
    }

    @Override
    public double limitedMean(double x) {
        int k = place(x);
        return limitedMeans[k] + (x - (first + k) * span) * Math.max(0, survival[k]);
    }
}
