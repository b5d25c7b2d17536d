package org.solvent.recursion;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.solvent.api.solver.Control;
import org.solvent.fluid.FluidForm;
import org.solvent.fluid.FluidRuin;
import org.solvent.fluid.PowerSeries;
import org.solvent.fluid.Samples;
import org.solvent.fluid.SweepPlan;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Fourier;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Vectors;

/**
 * The chance of ruin on each claim: the coefficients of E[z^N; ruin], for the number N of claims at ruin. The
 * recursion for them costs the square of their number, so past what it can do at once, the rest are read off a circle.
 */
final class ClaimCounts {
    /** In multiplications: the exact recursion gets a fraction of a second, and the circle does the rest. */
    private static final double RECURSION_BUDGET = 2e8;
    /** What the circle's radius, to the power of its nodes, is made to be. */
    private static final double ALIASING = 1e-14;

    /** With at least this many, undoing the radius magnifies rounding by less than a thousand. */
    private static final int NODES_PER_CLAIM = 5;
    /** Complex numbers held together: 64 MB. */
    private static final double SAMPLES_AT_ONCE = 4e6;

    private final SweepPlan plan;
    private final FluidForm form;
    private final int claims;
    private final Control control;

    ClaimCounts(FluidForm form, int claims, Control control) {
        this.plan = new SweepPlan(form);
        this.form = form;
        this.claims = claims;
        this.control = control;
    }

    /** The nodes on the circle. Half of them are computed, and the others are their conjugates. */
    static int nodes(int claims) {
        return 2 * Integer.highestOneBit(NODES_PER_CLAIM * claims);
    }

    /** By capital and then claim, in one array. */
    Bounded[] probabilities(double[] capitals) {
        double[] levels = form.levels(capitals);
        int recursed = claims;
        while (recursed > 0 && PowerSeries.cost(plan, recursed + 1, levels[levels.length - 1]) > RECURSION_BUDGET) {
            recursed = recursed * 3 / 4;
        }
        Bounded[] found = new Bounded[levels.length * claims];
        if (recursed < claims) {
            byCircle(levels, found);
        }
        if (recursed > 0) {
            byRecursion(levels, recursed, found);
        }
        return found;
    }

    void byRecursion(double[] levels, int count, Bounded[] found) {
        PowerSeries series = PowerSeries.inClaims(plan, count + 1, control);
        double[][] coefficients = series.at(levels);
        for (int level = 0; level < levels.length; level++) {
            for (int claim = 1; claim <= count; claim++) {
                double value = coefficients[level][claim];
                found[level * claims + claim - 1] =
                        new Bounded(value, value * series.relativeError(levels[level], claim));
            }
        }
    }

    void byCircle(double[] levels, Bounded[] found) {
        int nodes = nodes(claims);
        double logRadius = Math.log(ALIASING) / nodes;
        Lanes marks = new Lanes(nodes / 2 + 1);
        for (int k = 0; k < marks.width(); k++) {
            marks.re[k] = Math.exp(logRadius) * Math.cos(2 * Math.PI * k / nodes);
            marks.im[k] = Math.exp(logRadius) * Math.sin(2 * Math.PI * k / nodes);
        }
        int atOnce = (int) Math.max(1, SAMPLES_AT_ONCE / nodes);
        for (int from = 0; from < levels.length; from += atOnce) {
            double[] some = Arrays.copyOfRange(levels, from, Math.min(levels.length, from + atOnce));
            Samples samples = new FluidRuin(
                            form,
                            control,
                            control.part((double) from / levels.length, (double) (from + some.length) / levels.length)
                                    ::progress)
                    .generatingFunction(marks, some);
            for (int level = 0; level < some.length; level++) {
                Lanes half = samples.values()[level];
                double[] coefficients = inverseTransform(half, nodes);
                double noise = half.abs(0)
                        * Math.sqrt(2 * Vectors.dot(samples.noise()[level], samples.noise()[level]))
                        / nodes;
                for (int claim = 1; claim <= claims; claim++) {
                    double gain = Math.exp(-claim * logRadius);
                    double value = Math.max(0, gain * coefficients[claim]);
                    found[(from + level) * claims + claim - 1] =
                            new Bounded(value, gain * noise + ALIASING + samples.bias()[level] * value);
                }
            }
        }
    }

    private static double[] inverseTransform(Lanes half, int nodes) {
        double[] circle = new double[2 * nodes];
        for (int k = 0; k < nodes; k++) {
            int mirrored = Math.min(k, nodes - k);
            circle[2 * k] = half.re[mirrored] / nodes;
            circle[2 * k + 1] = (k == mirrored ? 1 : -1) * half.im[mirrored] / nodes;
        }
        Fourier.forward(circle);
        return IntStream.range(0, nodes).mapToDouble(k -> circle[2 * k]).toArray();
    }
}
