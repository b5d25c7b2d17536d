package org.solvent.numerics;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Legendre polynomials and Gauss's rules on [-1, 1]. */
public final class Legendre {
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    /** A rule that is exact for polynomials of a degree below twice its number of points. */
    public record Rule(double[] points, double[] weights) {}

    private Legendre() {}

    public static Rule rule(int size) {
        GaussIntegrator gauss = RULES.legendre(size);
        Rule rule = new Rule(new double[size], new double[size]);
        for (int k = 0; k < size; k++) {
            rule.points[k] = gauss.getPoint(k);
            rule.weights[k] = gauss.getWeight(k);
        }
        return rule;
    }

    /** Fills a vector with the polynomials at t, from degree zero up. */
    public static void fill(double t, double[] values) {
        double before = 0;
        double now = 1;
        for (int n = 0; n < values.length; n++) {
            values[n] = now;
            double next = ((2 * n + 1) * t * now - n * before) * (1.0 / (n + 1));
            before = now;
            now = next;
        }
    }
}
