package org.solvent.bailout;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.solvent.api.law.Law;
import org.solvent.numerics.Vectors;

/** A law of waits as weighted times, for integrating functions that are smooth on a known scale. */
final class Quadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendreHighPrecision(16, 0, 1);
    /** Halvings that take a cell at a singularity down to about 1e-12 of its length. */
    private static final int MAX_DEPTH = 40;

    private final Law law;
    private final double[] atoms;
    private final double[] atomMassBelow;
    private final DoubleStream.Builder times = DoubleStream.builder();
    private final DoubleStream.Builder weights = DoubleStream.builder();
    private double doubt;

    /** {@code doubt} is the mass that the rule could not place. */
    record Rule(double[] times, double[] weights, double doubt) {}

    private Quadrature(Law law) {
        this.law = law;
        atoms = law.atoms();
        atomMassBelow = new double[atoms.length + 1];
    }

    /**
     * The rule for the times up to an end.
     *
     * @param longest the longest panel that may start at a time
     */
    static Rule of(Law law, double end, DoubleUnaryOperator longest) {
        Quadrature rule = new Quadrature(law);
        for (int k = 0; k < rule.atoms.length; k++) {
            double mass = law.survival(Math.nextDown(rule.atoms[k])) - law.survival(rule.atoms[k]);
            rule.atomMassBelow[k + 1] = rule.atomMassBelow[k] + mass;
            if (rule.atoms[k] <= end) {
                rule.times.add(rule.atoms[k]);
                rule.weights.add(mass);
            }
        }
        double last = rule.atomMassBelow[rule.atoms.length] > 1 - 1e-13 ? 0 : Math.min(end, law.quantile(1));
        for (double from = law.quantile(0); from < last && law.survival(from) > 1e-22; ) {
            double to = Math.min(last, from + longest.applyAsDouble(from));
            rule.cover(from, to, Double.POSITIVE_INFINITY, 0);
            from = to;
        }
        return new Rule(rule.times.build().toArray(), rule.weights.build().toArray(), rule.doubt);
    }

    // A panel is right once its weights add up to the law's own mass there.
    private void cover(double from, double to, double parentMisfit, int depth) {
        double outer = Math.min(law.cdf(to), law.survival(from));
        double mass = (law.cdf(to) == outer ? outer - law.cdf(from) : outer - law.survival(to))
                - (atomMassBelow[Vectors.countBelow(atoms, Math.nextUp(to))]
                        - atomMassBelow[Vectors.countBelow(atoms, Math.nextUp(from))]);
        double[] values = new double[RULE.getNumberOfPoints()];
        Arrays.setAll(
                values, k -> RULE.getWeight(k) * (to - from) * law.density(from + (to - from) * RULE.getPoint(k)));
        double sum = Vectors.sum(values);
        double misfit = Math.abs(sum - mass);
        boolean exact = misfit <= 2e-14 * outer + 4e-16;
        boolean noisy = misfit < 1e-8 * outer + 1e-10 && misfit > parentMisfit / 2.5;
        if (!exact && !noisy && depth < MAX_DEPTH) {
            cover(from, (from + to) / 2, misfit, depth + 1);
            cover((from + to) / 2, to, misfit, depth + 1);
            return;
        }
        // Rescaled to the right mass, a tiny panel errs only by how much the integrand varies across it.
        doubt += exact ? 0 : misfit * Math.scalb(4.0, -depth);
        for (int k = 0; k < values.length; k++) {
            times.add(from + (to - from) * RULE.getPoint(k));
            weights.add(sum > 0 && Double.isFinite(sum) ? values[k] * mass / sum : mass * RULE.getWeight(k));
        }
    }
}
