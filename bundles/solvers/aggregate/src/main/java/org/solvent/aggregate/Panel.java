package org.solvent.aggregate;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A function on one interval, as a Chebyshev series.
 *
 * @param error the series' distance from the function, estimated from its last terms
 */
record Panel(double from, double to, double[] series, double error) {
    /** A power of x on an octave is matched to rounding at this degree. */
    private static final int DEGREE = 20;

    private static final double[] COSINES = IntStream.range(0, 2 * DEGREE)
            .mapToDouble(k -> Math.cos(Math.PI * k / DEGREE))
            .toArray();

    /** Terms below this share of the first change no digit. */
    private static final double NEGLIGIBLE = 2e-16;

    /** On a stretch shorter than this share of a panel, the short rule is exact to rounding. */
    private static final double SHORT = 1.0 / 16;

    private static final GaussIntegrator SHORT_RULE = new GaussIntegratorFactory().legendre(4, 0, 1);
    private static final GaussIntegrator LONG_RULE = new GaussIntegratorFactory().legendre(11, 0, 1);

    /** Takes amounts with their weights. */
    interface Points {
        void accept(double amount, double weight);
    }

    /** The nodes include both ends, so no step of a monotone function can hide between them. */
    static Panel fit(DoubleUnaryOperator function, double from, double to) {
        double[] series = new double[DEGREE + 1];
        for (int node = 0; node <= DEGREE; node++) {
            double value = function.applyAsDouble(from + (to - from) * (1 + COSINES[node]) / 2);
            double weighted = value * (node % DEGREE == 0 ? 1.0 : 2.0) / DEGREE;
            for (int term = 0; term <= DEGREE; term++) {
                series[term] += weighted * COSINES[node * term % (2 * DEGREE)];
            }
        }
        series[0] /= 2;
        series[DEGREE] /= 2;
        double error = Math.abs(series[DEGREE]) + Math.abs(series[DEGREE - 1]) + Math.abs(series[DEGREE - 2]);
        int length = DEGREE + 1;
        while (length > 1 && Math.abs(series[length - 1]) <= NEGLIGIBLE * Math.abs(series[0])) {
            length--;
        }
        return new Panel(from, to, Arrays.copyOf(series, length), error);
    }

    double width() {
        return to - from;
    }

    double at(double x) {
        double twice = 4 * (x - from) / (to - from) - 2;
        double next = 0;
        double afterNext = 0;
        for (int term = series.length - 1; term > 0; term--) {
            double now = series[term] - afterNext + twice * next;
            afterNext = next;
            next = now;
        }
        return series[0] - afterNext + twice * next / 2;
    }

    /** Gives the points and weights that integrate (function - less) × a low polynomial over a part of the panel. */
    void integrate(double start, double end, double less, Points points) {
        double length = end - start;
        GaussIntegrator rule = length < SHORT * width() ? SHORT_RULE : LONG_RULE;
        for (int k = 0; k < rule.getNumberOfPoints(); k++) {
            double x = start + length * rule.getPoint(k);
            points.accept(x, length * rule.getWeight(k) * (at(x) - less));
        }
    }
}
