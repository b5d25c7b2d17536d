package org.solvent.analysis.capital;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Vectors;

/**
 * The ruin curves of many books whose laws share their knots, to 1% of the capital. Sharing makes a
 * curve cost a fraction of a millisecond, and a recommendation needs a thousand of them; the engine's solvers, which
 * aim at eight digits for one model, are the check on it. For one thread.
 */
public final class RuinCurves {
    /** A search stops within this of the logarithm of the capital, or of the target. */
    private static final double PRECISION = 5e-4;

    private static final int MOST_STEPS = 200;
    /** The logarithms of the first capital tried, in typical claims, and of the factor from one to the next. */
    private static final double FIRST_RUNG = 4;

    private static final double RUNG = 2;
    /** A probability below this share of the target may be rounding, which would only mislead a search. */
    private static final double NOISE = 1e-3;
    /** A capital below this share of a typical claim counts as none. */
    private static final double SMALLEST = 0x1.0p-12;
    /** A capital must lie this far inside the knots, or the tail beyond them would matter. */
    private static final double MARGIN = 10;

    private final KnotBasis basis;
    private final double unit;
    private final double target;
    private final List<RuinCurve> curves;
    private final Control control;
    private final Map<Double, double[]> known = new HashMap<>();

    public RuinCurves(List<Book> books, Terms terms, Control control) {
        double[] knots = books.get(0).claims().knots();
        this.control = control;
        target = terms.target();
        unit = typicalClaim(books.get(0));
        basis = new KnotBasis(Vectors.scaled(knots, 1 / unit));
        curves = books.parallelStream()
                .map(book -> {
                    control.checkpoint();
                    return new RuinCurve(basis, unit, book, terms);
                })
                .toList();
    }

    /** The capital that one book needs. */
    public static double capital(Book book, Terms terms, Control control) {
        return new RuinCurves(List.of(book), terms, control).capital(new double[] {1});
    }

    private static double typicalClaim(Book book) {
        double[] survival = book.claims().survival();
        return book.claims()
                .knots()[
                IntStream.range(1, survival.length)
                        .filter(knot -> survival[knot] <= 0.5)
                        .findFirst()
                        .orElse(survival.length - 1)];
    }

    /** Each book's ruin probability from a capital of zero or more. */
    public double[] at(double capital) {
        return inUnits(Math.max(SMALLEST, capital / unit)).clone();
    }

    private double[] inUnits(double capital) {
        return known.computeIfAbsent(capital, key -> {
            control.checkpoint();
            KnotBasis.Node[] nodes = RuinCurve.nodes(
                    basis,
                    capital,
                    curves.stream().mapToInt(RuinCurve::nodesNeeded).max().orElseThrow());
            double[] probabilities = curves.parallelStream()
                    .mapToDouble(curve -> curve.at(capital, nodes))
                    .toArray();
            if (Double.isNaN(Vectors.sum(probabilities))) {
                throw new IllegalStateException("a ruin curve could not be computed");
            }
            return probabilities;
        });
    }

    /** The capital at which the weighted mean of the curves equals the target. The weights sum to 1. */
    public double capital(double[] weights) {
        return crossing(probabilities -> Vectors.dot(weights, probabilities));
    }

    /** The capital that is enough for a given share of the books, by weight. */
    public double quantile(double[] weights, double share) {
        return crossing(probabilities -> quantile(probabilities, weights, share));
    }

    /** The least of some values that a share of the weight does not exceed. */
    static double quantile(double[] values, double[] weights, double share) {
        double[] distinct = Vectors.distinct(values);
        double[] at = new double[distinct.length];
        for (int k = 0; k < values.length; k++) {
            at[Vectors.countBelow(distinct, values[k])] += weights[k];
        }
        int place = 0;
        for (double reached = at[0]; reached < share && place + 1 < at.length; ) {
            reached += at[++place];
        }
        return distinct[place];
    }

    /** Where a probability that falls with the capital meets the target. Its logarithm is nearly straight in the capital's. */
    private double crossing(ToDoubleFunction<double[]> probability) {
        DoubleUnaryOperator excess = logCapital ->
                Math.log(Math.max(NOISE, probability.applyAsDouble(inUnits(Math.exp(logCapital))) / target));
        double reach = Math.log(basis.knots[basis.knots.length - 1] / MARGIN);
        // Every search climbs the same ladder, whose rungs are then computed once.
        double low = FIRST_RUNG;
        double high = FIRST_RUNG;
        while (excess.applyAsDouble(low) <= 0) {
            if (low <= Math.log(SMALLEST)) {
                return 0;
            }
            high = low;
            low -= RUNG;
        }
        while (excess.applyAsDouble(high) > 0) {
            if (high >= reach) {
                return Double.POSITIVE_INFINITY;
            }
            low = high;
            high = Math.min(reach, high + RUNG);
        }
        return unit
                * Math.exp(
                        new BrentSolver(0, PRECISION, PRECISION).solve(MOST_STEPS, excess::applyAsDouble, low, high));
    }
}
