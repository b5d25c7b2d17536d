package org.solvent.analysis.capital;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Vectors;

/**
 * The ruin curves of many books whose laws share their knots, to about three digits in the capital. Sharing makes a
 * curve cost a fraction of a millisecond, and a recommendation needs a thousand of them; the engine's solvers, which
 * aim at eight digits for one model, are the check on it. For one thread.
 */
public final class RuinCurves {
    /** A search stops at this relative width, and then interpolates. */
    private static final double PRECISION = 4e-3;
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
            double[] probabilities = curves.stream()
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
        return crossing(
                probabilities -> Math.log(Math.max(Double.MIN_NORMAL, Vectors.dot(weights, probabilities)) / target));
    }

    /** The capital that is enough for a given share of the books, by weight. */
    public double quantile(double[] weights, double share) {
        return crossing(probabilities -> share
                - IntStream.range(0, weights.length)
                        .filter(k -> probabilities[k] <= target)
                        .mapToDouble(k -> weights[k])
                        .sum());
    }

    /** Where a falling figure of the probabilities reaches zero. All searches try the same capitals at first. */
    private double crossing(ToDoubleFunction<double[]> excess) {
        double reach = basis.knots[basis.knots.length - 1] / MARGIN;
        double low = SMALLEST;
        if (excess.applyAsDouble(inUnits(low)) <= 0) {
            return 0;
        }
        double high = 1;
        while (excess.applyAsDouble(inUnits(high)) > 0) {
            if (high >= reach) {
                return Double.POSITIVE_INFINITY;
            }
            low = high;
            high = Math.min(reach, 16 * high);
        }
        while (high > low * (1 + PRECISION)) {
            double middle = Math.sqrt(low * high);
            boolean enough = excess.applyAsDouble(inUnits(middle)) <= 0;
            low = enough ? low : middle;
            high = enough ? middle : high;
        }
        double over = excess.applyAsDouble(inUnits(low));
        return unit * (low + (high - low) * over / (over - excess.applyAsDouble(inUnits(high))));
    }
}
