package org.solvent.aggregate;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A function on one interval, as a Chebyshev series. For one thread. */
final class Panel {
    /** A power of x on an octave is matched to rounding at this degree. */
    private static final int DEGREE = 20;

    private static final double[] COSINES = IntStream.range(0, 2 * DEGREE)
            .mapToDouble(k -> Math.cos(Math.PI * k / DEGREE))
            .toArray();

    /** Terms below this share of the first change no digit. */
    private static final double NEGLIGIBLE = 2e-16;

    /** On a stretch shorter than this share of a panel, the short rule is exact to rounding. */
    private static final double SHORT = 1.0 / 16;

    /** The rules have multiples of four points, since four values cost little more than one. */
    private static final Rule SHORT_RULE = Rule.legendre(4);

    private static final Rule LONG_RULE = Rule.legendre(12);

    private final double from;
    private final double to;
    private final double[] series;
    private final double error;
    private final double[] onWhole = new double[LONG_RULE.points().length];
    private final double[] onPart = new double[LONG_RULE.points().length];

    /** Takes amounts with their weights. */
    interface Points {
        void accept(double amount, double weight);
    }

    /** A Gauss rule on the interval from 0 to 1. */
    private record Rule(double[] points, double[] weights) {
        static Rule legendre(int size) {
            GaussIntegrator rule = new GaussIntegratorFactory().legendre(size, 0, 1);
            return new Rule(
                    IntStream.range(0, size).mapToDouble(rule::getPoint).toArray(),
                    IntStream.range(0, size).mapToDouble(rule::getWeight).toArray());
        }
    }

    /** Fits a function. The nodes include both ends, so no step of a monotone one can hide between them. */
    Panel(DoubleUnaryOperator function, double from, double to) {
        this.from = from;
        this.to = to;
        double[] terms = new double[DEGREE + 1];
        for (int node = 0; node <= DEGREE; node++) {
            double value = function.applyAsDouble(from + (to - from) * (1 + COSINES[node]) / 2);
            double weighted = value * (node % DEGREE == 0 ? 1.0 : 2.0) / DEGREE;
            for (int term = 0; term <= DEGREE; term++) {
                terms[term] += weighted * COSINES[node * term % (2 * DEGREE)];
            }
        }
        terms[0] /= 2;
        terms[DEGREE] /= 2;
        error = Math.abs(terms[DEGREE]) + Math.abs(terms[DEGREE - 1]) + Math.abs(terms[DEGREE - 2]);
        int length = DEGREE + 1;
        while (length > 1 && Math.abs(terms[length - 1]) <= NEGLIGIBLE * Math.abs(terms[0])) {
            length--;
        }
        series = Arrays.copyOf(terms, length);
        evaluate(from, to - from, LONG_RULE.points(), onWhole);
    }

    double from() {
        return from;
    }

    double to() {
        return to;
    }

    double width() {
        return to - from;
    }

    /** The series' distance from the function, estimated from its last terms. */
    double error() {
        return error;
    }

    /** The values at start + length × each of some points, whose number is a multiple of four, by Clenshaw's rule. */
    void evaluate(double start, double length, double[] points, double[] values) {
        double origin = 4 * (start - from) / (to - from) - 2;
        double scale = 4 * length / (to - from);
        for (int k = 0; k < points.length; k += 4) {
            double x0 = origin + scale * points[k];
            double x1 = origin + scale * points[k + 1];
            double x2 = origin + scale * points[k + 2];
            double x3 = origin + scale * points[k + 3];
            double next0 = 0;
            double next1 = 0;
            double next2 = 0;
            double next3 = 0;
            double after0 = 0;
            double after1 = 0;
            double after2 = 0;
            double after3 = 0;
            for (int term = series.length - 1; term > 0; term--) {
                double now0 = series[term] - after0 + x0 * next0;
                double now1 = series[term] - after1 + x1 * next1;
                double now2 = series[term] - after2 + x2 * next2;
                double now3 = series[term] - after3 + x3 * next3;
                after0 = next0;
                after1 = next1;
                after2 = next2;
                after3 = next3;
                next0 = now0;
                next1 = now1;
                next2 = now2;
                next3 = now3;
            }
            values[k] = series[0] - after0 + x0 * next0 / 2;
            values[k + 1] = series[0] - after1 + x1 * next1 / 2;
            values[k + 2] = series[0] - after2 + x2 * next2 / 2;
            values[k + 3] = series[0] - after3 + x3 * next3 / 2;
        }
    }

    /** Gives the points and weights that integrate (function - less) × a low polynomial over a part of the panel. */
    void integrate(double start, double end, double less, Points points) {
        double length = end - start;
        Rule rule = length < SHORT * width() ? SHORT_RULE : LONG_RULE;
        double[] places = rule.points();
        double[] weights = rule.weights();
        double[] values = onWhole;
        if (start != from || end != to) {
            values = onPart;
            evaluate(start, length, places, values);
        }
        for (int k = 0; k < places.length; k++) {
            points.accept(start + length * places[k], length * weights[k] * (values[k] - less));
        }
    }
}
