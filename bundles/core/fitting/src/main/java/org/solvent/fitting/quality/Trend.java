package org.solvent.fitting.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.solvent.api.model.TrendModel;
import org.solvent.numerics.NonNegative;
import org.solvent.numerics.Vectors;

/**
 * How the claim frequency changes with time. As in Burnecki and others, an intensity is fitted by least squares to the
 * running count of claims, and a richer one is taken only if it lowers the mean squared error markedly. Here it must
 * also stay non-negative and lower the Poisson BIC, since a running count rewards any extra term.
 */
public final class Trend {
    private static final int HIGHEST_DEGREE = 4;
    private static final double MARKED = 0.75;

    /** Years up to the end of the record, which is time zero. */
    private final double[] edges;

    private final double[] counts;
    private final double[] running;

    /** Takes each claim's time in years from the start of a record of a given length, and its weight. */
    public Trend(double[] times, double[] weights, double years, boolean byYear) {
        int cells = byYear ? (int) Math.rint(years) : (int) Math.max(4, Math.min(240, Math.rint(4 * years)));
        edges = IntStream.rangeClosed(0, cells)
                .mapToDouble(k -> years * k / cells - years)
                .toArray();
        counts = new double[cells];
        for (int k = 0; k < times.length; k++) {
            counts[(int) Math.max(0, Math.min(cells - 1, times[k] / years * cells + (byYear ? 0.5 : 0)))] += weights[k];
        }
        running = counts.clone();
        Arrays.parallelPrefix(running, Double::sum);
    }

    public TrendModel.Intensity constant() {
        return new TrendModel.Intensity(List.of(Vectors.sum(counts) / -edges[0]), 0, Double.POSITIVE_INFINITY);
    }

    /** The best of the families allowed, held steady after a time. It is constant unless the record says otherwise. */
    public TrendModel.Intensity best(boolean polynomial, boolean exponential, double until) {
        List<TrendModel.Intensity> candidates =
                new ArrayList<>(exponential && counts.length > 2 ? List.of(exponential(until)) : List.of());
        IntStream.rangeClosed(1, polynomial ? Math.min(HIGHEST_DEGREE, counts.length - 2) : 0)
                .forEach(degree -> candidates.add(polynomial(degree, until)));
        TrendModel.Intensity best = constant();
        for (TrendModel.Intensity candidate : candidates) {
            boolean simpleEnough =
                    parameters(candidate) == parameters(best) || squaredError(candidate) < MARKED * squaredError(best);
            best = simpleEnough && squaredError(candidate) < squaredError(best) && bic(candidate) < bic(best)
                    ? candidate
                    : best;
        }
        return best;
    }

    /** How many parameters an intensity has. */
    public static int parameters(TrendModel.Intensity intensity) {
        return intensity.coefficients().size() + (intensity.growth() == 0 ? 0 : 1);
    }

    private double[] expected(TrendModel.Intensity intensity) {
        return Arrays.stream(edges, 1, edges.length)
                .map(time -> intensity.cumulated(time) - intensity.cumulated(edges[0]))
                .toArray();
    }

    private double squaredError(TrendModel.Intensity intensity) {
        double[] misses = expected(intensity);
        Vectors.addScaled(-1, running, misses);
        return Vectors.dot(misses, misses) / misses.length;
    }

    private double[] byCell(TrendModel.Intensity intensity) {
        return IntStream.range(0, counts.length)
                .mapToDouble(k -> Math.max(1e-12, intensity.cumulated(edges[k + 1]) - intensity.cumulated(edges[k])))
                .toArray();
    }

    private double bic(TrendModel.Intensity intensity) {
        double[] means = byCell(intensity);
        return parameters(intensity) * Math.log(Vectors.sum(counts))
                - 2
                        * IntStream.range(0, counts.length)
                                .mapToDouble(k -> counts[k] * Math.log(means[k]) - means[k])
                                .sum();
    }

    private TrendModel.Intensity exponential(double until) {
        return IntStream.rangeClosed(-2000, 2000)
                .mapToObj(k -> {
                    double growth = k * 0.003 / -edges[0];
                    double[] shape = expected(new TrendModel.Intensity(List.of(1.0), growth, until));
                    return new TrendModel.Intensity(
                            List.of(Vectors.dot(shape, running) / Vectors.dot(shape, shape)), growth, until);
                })
                .min(Comparator.comparingDouble(this::squaredError))
                .orElseThrow();
    }

    /** Bernstein polynomials over the record and the time ahead, with weights of zero or more, are never negative there. */
    private TrendModel.Intensity polynomial(int degree, double until) {
        double length = until - edges[0];
        PolynomialFunction rising = new PolynomialFunction(new double[] {-edges[0] / length, 1 / length});
        PolynomialFunction falling = new PolynomialFunction(new double[] {until / length, -1 / length});
        List<double[]> basis = new ArrayList<>();
        for (int k = 0; k <= degree; k++) {
            PolynomialFunction term =
                    new PolynomialFunction(new double[] {CombinatoricsUtils.binomialCoefficientDouble(degree, k)});
            for (int factor = 0; factor < degree; factor++) {
                term = term.multiply(factor < k ? rising : falling);
            }
            basis.add(term.getCoefficients());
        }
        double[] weights = NonNegative.fit(
                basis.stream()
                        .map(term -> expected(new TrendModel.Intensity(Vectors.toList(term), 0, until)))
                        .toArray(double[][]::new),
                running,
                0,
                50);
        double[] coefficients = new double[degree + 1];
        IntStream.rangeClosed(0, degree).forEach(k -> Vectors.addScaled(weights[k], basis.get(k), coefficients));
        return new TrendModel.Intensity(Vectors.toList(coefficients), 0, until);
    }

    /** The counts' variance around an intensity over their mean, if chance alone would give as much under 1% of the time. */
    public OptionalDouble overdispersion(TrendModel.Intensity intensity) {
        double[] means = byCell(intensity);
        int freedom = counts.length - parameters(intensity);
        double statistic = IntStream.range(0, counts.length)
                .mapToDouble(k -> Math.pow(counts[k] - means[k], 2) / means[k])
                .sum();
        return freedom > 0 && Gamma.regularizedGammaQ(freedom / 2.0, statistic / 2) < 0.01
                ? OptionalDouble.of(statistic / freedom)
                : OptionalDouble.empty();
    }
}
