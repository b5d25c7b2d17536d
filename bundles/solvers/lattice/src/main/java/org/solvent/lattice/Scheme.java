package org.solvent.lattice;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Fourier;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Vectors;

/**
 * A {@link Market}'s equation on a lattice of span h. φ is taken to be straight between lattice points, and the
 * equation is integrated over each cell. That spreads each claim over its two neighbouring points, keeps its mean, and
 * errs by order h². The increments of φ then have the generating function d(w), where
 *
 * <pre>  [(1 - w) C + h (1 + w) / 2 × (Θ - q - (1 - w) t(w))] d = -h [(Θ - q) φ(0) + (1 - w) t(w) (1 - φ(0))]</pre>
 *
 * and t is the generating function of F's tail, averaged over each cell. φ(0) is what keeps d free of poles.
 */
abstract class Scheme {
    final Market market;
    final double span;
    final Circle circle;
    private final double[] capitals;
    /** By band and reading: its limited mean, less what interpolation would make of it. */
    private final double[][] kinks;

    /** The points exp(-tilt - 2πij / size), and 1 - w at each, which keeps its digits near 1. */
    record Circle(int size, double tilt, Lanes oneLess) {
        static Circle of(int size, double tilt) {
            Lanes oneLess = new Lanes(size);
            for (int j = 0; j < size; j++) {
                double half = Math.PI * (j <= size / 2 ? j : j - size) / size;
                double sine = Math.sin(half);
                oneLess.re[j] = -Math.expm1(-tilt) + 2 * Math.exp(-tilt) * sine * sine;
                oneLess.im[j] = 2 * Math.exp(-tilt) * sine * Math.cos(half);
            }
            return new Circle(size, tilt, oneLess);
        }

        /**
         * A sequence's generating function at the points. A long one is folded and not cut, or a pole that lies near a
         * point would no longer cancel there.
         */
        Lanes transform(double[] sequence) {
            double[] tilted = new double[Math.min(size, sequence.length)];
            for (int k = 0; k < sequence.length && tilt * k < 45; k++) {
                tilted[k % size] += sequence[k] * Math.exp(-tilt * k);
            }
            double[] complex = Fourier.ofReal(tilted, size);
            Lanes values = new Lanes(size);
            Arrays.setAll(values.re, j -> complex[2 * j]);
            Arrays.setAll(values.im, j -> complex[2 * j + 1]);
            return values;
        }
    }

    /**
     * The solution at one node.
     *
     * @param atZero φ(0), by state
     * @param increments the starting state's d on the circle, with real and imaginary parts in turn
     */
    record Solution(Complex[] atZero, double[] increments) {}

    Scheme(Market market, double span, Circle circle, double[] capitals) {
        this.market = market;
        this.span = span;
        this.circle = circle;
        this.capitals = capitals;
        kinks = market.bands.stream()
                .map(Market.Band::limitedMean)
                .map(mean -> IntStream.range(0, 2 * capitals.length)
                        .mapToDouble(reading -> mean.applyAsDouble(capitals[reading / 2])
                                - interpolate(k -> mean.applyAsDouble(k * span), reading))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The lattice points that interpolation needs, up to a capital. */
    static double pointsFor(double capital, double span) {
        return Math.floor(capital / span) + 5;
    }

    abstract Solution solve(Complex node);

    /** Capital c is read twice: as 2c by the cubic through the points around it, and as 2c + 1 by a quartic. */
    private double interpolate(IntToDoubleFunction values, int reading) {
        double position = capitals[reading / 2] / span;
        int first = Math.max(0, (int) position - 1);
        int points = 4 + reading % 2;
        double sum = 0;
        for (int k = 0; k < points; k++) {
            double weight = 1;
            for (int other = 0; other < points; other++) {
                weight *= other == k ? 1 : (position - first - other) / (k - other);
            }
            sum += weight * values.applyAsDouble(first + k);
        }
        return sum;
    }

    /** φ by reading, with a lane for each node. */
    final Lanes[] transform(Lanes nodes, Control control) {
        Lanes[] values = Lanes.array(2 * capitals.length, nodes.width());
        double[] gains = new double[(int) pointsFor(capitals[capitals.length - 1], span)];
        Arrays.setAll(gains, k -> Math.exp(circle.tilt() * k));
        IntStream.range(0, nodes.width()).parallel().forEach(lane -> {
            control.checkpoint();
            Solution solution = solve(new Complex(nodes.re[lane], nodes.im[lane]));
            Fourier.inverse(solution.increments());
            fill(solution, gains, Half.REAL, (c, value) -> values[c].re[lane] = value);
            fill(solution, gains, Half.IMAGINARY, (c, value) -> values[c].im[lane] = value);
        });
        return values;
    }

    private enum Half {
        REAL,
        IMAGINARY
    }

    private void fill(Solution solution, double[] gains, Half part, BiConsumer<Integer, Double> out) {
        boolean real = part == Half.REAL;
        double[] atZero = Arrays.stream(solution.atZero())
                .mapToDouble(value -> real ? value.getReal() : value.getImaginary())
                .toArray();
        double[] phi = new double[gains.length];
        phi[0] = Vectors.dot(market.start, atZero);
        for (int k = 1; k < phi.length; k++) {
            phi[k] = phi[k - 1] + gains[k - 1] * solution.increments()[2 * k - (real ? 2 : 1)];
        }
        // φ bends wherever the claims have an atom, just as a multiple of their limited mean does. That part is exact.
        double[] survives =
                Arrays.stream(atZero).map(value -> (real ? 1 : 0) - value).toArray();
        double[] perPremium = IntStream.range(0, atZero.length)
                .mapToDouble(state -> market.start[state] / market.premiums[state])
                .toArray();
        double[] bends = market.bands.stream()
                .mapToDouble(band -> Vectors.dot(perPremium, band.rates().times(survives)))
                .toArray();
        for (int reading = 0; reading < 2 * capitals.length; reading++) {
            double value = interpolate(k -> phi[k], reading);
            for (int band = 0; band < bends.length; band++) {
                value -= bends[band] * kinks[band][reading];
            }
            out.accept(reading, value);
        }
    }
}
