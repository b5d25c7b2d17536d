package org.solvent.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A survival function on one interval: a constant, or the polynomial through its values at Gauss's points. */
final class TailPiece {
    /** Enough for ten digits of a power or a lognormal tail over a doubling of the amount. */
    private static final int ORDER = 16;

    private static final double[] POINTS = new double[ORDER];
    private static final double[] WEIGHTS = new double[ORDER];
    /** By degree and point: what takes values to Legendre coefficients. */
    private static final double[][] TO_LEGENDRE = new double[ORDER][ORDER];
    /** By order and degree: the derivatives of the Legendre polynomials at 1. */
    private static final double[][] DERIVATIVES = new double[ORDER][ORDER];

    static {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(ORDER);
        for (int i = 0; i < ORDER; i++) {
            POINTS[i] = rule.getPoint(i);
            WEIGHTS[i] = rule.getWeight(i);
            double before = 0;
            double legendre = 1;
            for (int n = 0; n < ORDER; n++) {
                TO_LEGENDRE[n][i] = (n + 0.5) * WEIGHTS[i] * legendre;
                double next = ((2 * n + 1) * POINTS[i] * legendre - n * before) / (n + 1);
                before = legendre;
                legendre = next;
            }
        }
        for (int n = 0; n < ORDER; n++) {
            DERIVATIVES[0][n] = 1;
            for (int k = 1; k <= n; k++) {
                DERIVATIVES[k][n] = DERIVATIVES[k - 1][n] * (n + k) * (n - k + 1) / (2 * k);
            }
        }
    }

    final double from;
    final double to;
    /** One value for a constant. */
    private final double[] values;

    private final double[] atStart;
    private final double[] atEnd;
    private final double lastCoefficient;

    private TailPiece(double from, double to, double[] values, double[] atStart, double[] atEnd, double last) {
        this.from = from;
        this.to = to;
        this.values = values;
        this.atStart = atStart;
        this.atEnd = atEnd;
        lastCoefficient = last;
    }

    static TailPiece constant(double from, double to, double value) {
        double[] only = {value};
        return new TailPiece(from, to, only, only, only, 0);
    }

    static TailPiece sampled(double from, double to, DoubleUnaryOperator survival) {
        double[] values = new double[ORDER];
        for (int i = 0; i < ORDER; i++) {
            values[i] = survival.applyAsDouble(from + (to - from) * (1 + POINTS[i]) / 2);
        }
        // Less a middle value, a nearly flat piece has next to no rounding for the derivatives to magnify.
        double level = values[ORDER / 2];
        double[] coefficients = new double[ORDER];
        for (int n = 0; n < ORDER; n++) {
            for (int i = 0; i < ORDER; i++) {
                coefficients[n] += TO_LEGENDRE[n][i] * (values[i] - level);
            }
        }
        coefficients[0] += level;
        double[] atStart = new double[ORDER];
        double[] atEnd = new double[ORDER];
        for (int k = 0; k < ORDER; k++) {
            for (int n = k; n < ORDER; n++) {
                double term = DERIVATIVES[k][n] * coefficients[n];
                atEnd[k] += term;
                atStart[k] += (n - k) % 2 == 0 ? term : -term;
            }
        }
        return new TailPiece(from, to, values, atStart, atEnd, coefficients[ORDER - 1]);
    }

    /** About the largest error, given the true values at the ends, which no point of the rule sees. */
    double residual(double first, double last) {
        return Math.max(Math.abs(lastCoefficient), Math.max(Math.abs(atStart[0] - first), Math.abs(atEnd[0] - last)));
    }

    boolean isConstant() {
        return values.length == 1;
    }

    /** The value within the interval, by the barycentric formula. */
    double at(double x) {
        if (isConstant()) {
            return values[0];
        }
        double t = 2 * (x - from) / (to - from) - 1;
        double sum = 0;
        double total = 0;
        for (int i = 0; i < ORDER; i++) {
            if (t == POINTS[i]) {
                return values[i];
            }
            double share = TO_LEGENDRE[ORDER - 1][i] / (t - POINTS[i]);
            sum += share * values[i];
            total += share;
        }
        return sum / total;
    }

    double integral() {
        return (to - from) * (values.length == 1 ? values[0] : Vectors.dot(WEIGHTS, values) / 2);
    }

    /** Adds ∫ t<sup>k</sup> S dt to each entry k, for t = (x - origin) / unit. */
    void addMoments(double origin, double unit, double[] moments) {
        double start = (from - origin) / unit;
        double width = (to - from) / unit;
        if (values.length == 1) {
            // (b^(k+1) - a^(k+1)) / (b - a) by recurrence, since the difference itself cancels on a narrow piece.
            double mass = values[0] * width;
            double quotient = 1;
            double power = 1;
            for (int k = 0; k < moments.length; k++) {
                moments[k] += mass * quotient / (k + 1);
                power *= start;
                quotient = quotient * (start + width) + power;
            }
            return;
        }
        for (int i = 0; i < ORDER; i++) {
            double t = start + width * (1 + POINTS[i]) / 2;
            double term = values[i] * WEIGHTS[i] * width / 2;
            for (int k = 0; k < moments.length; k++) {
                moments[k] += term;
                term *= t;
            }
        }
    }

    /** Adds ∫ exp(-sx) S(x) dx, integrated by parts. That is stable where a Taylor series is too long. */
    void addTransform(TailSum sum) {
        double half = (to - from) / 2;
        double zRe = sum.sRe * half;
        double zIm = sum.sIm * half;
        double norm = zRe * zRe + zIm * zIm;
        double re = zRe / norm;
        double im = -zIm / norm;
        sum.addSeries(atStart, atStart.length, re, im, from, half * re, half * im);
        sum.addSeries(atEnd, atEnd.length, re, im, to, -half * re, -half * im);
    }
}
