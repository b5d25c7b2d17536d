package org.solvent.distributions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseType;
import org.solvent.numerics.NonNegative;
import org.solvent.numerics.Vectors;

/**
 * Approximates a law by a mixture of Erlang laws, chosen by least squares from many shapes and scales. The survival
 * function is matched relative to itself, so the tail counts as much as the body. Small shapes are tried first.
 */
final class Approximator {
    /** A stiff law's matrix exponential costs the cube of this. */
    private static final int MOST_PHASES = 400;
    /** The largest shapes tried in turn. Each doubling follows a sharper bend, for about twice the phases. */
    private static final int[] SHAPES = {1, 2, 4, 8, 16, 32, 64};
    /** The least absolute error asked of the survival function; the least squares cannot resolve less. */
    private static final double DEEPEST = 1e-12;
    /** Amounts at which the two laws are compared: ten to each factor of e, up to this many, which keeps a fit to seconds. */
    private static final int MOST_POINTS = 700;

    private final Law law;
    private final double accuracy;
    /** Below this survival probability, errors are measured against it and not against the probability. */
    private final double floor;

    private final double[] points;

    Approximator(Law law, double accuracy) {
        if (!(accuracy >= 1e-10 && accuracy <= 0.1) || law.quantile(0) < 0 || law.atoms().length > 0) {
            throw new BadInputException(
                    "only a continuous law of positive amounts can be approximated, to an accuracy from 1e-10 to 0.1;"
                            + " fit observed claims with `fit`");
        }
        this.law = law;
        this.accuracy = accuracy;
        floor = Math.max(
                DEEPEST / accuracy,
                Double.isFinite(law.quantile(1)) || Double.isFinite(law.laplace(-1e-9 / law.quantile(0.5)))
                        ? 1e-3
                        : 1e-6);
        double low = Math.max(law.quantile(accuracy / 4), 1e-12 * law.quantile(0.5)) / 2;
        double high = Math.min(1e20 * law.quantile(0.5), 2 * law.quantile(1 - Math.max(1e-15, accuracy * floor / 4)));
        int count = (int) Math.min(MOST_POINTS, 200 + 10 * Math.log(high / low));
        points = IntStream.rangeClosed(0, count)
                .mapToDouble(k -> low * Math.pow(high / low, (double) k / count))
                .toArray();
    }

    Laws.Approximation best() {
        Laws.Approximation best = fit(1);
        for (int k = 1; k < SHAPES.length && best.distance() > accuracy; k++) {
            Laws.Approximation next = fit(SHAPES[k]);
            if (next.law().order() > MOST_PHASES) {
                break;
            }
            best = next.distance() < best.distance() / 1.5 ? next : best;
        }
        return best;
    }

    private Laws.Approximation fit(int largestShape) {
        List<ErlangMixture.Part> parts = new ArrayList<>();
        double step = Math.max(Math.log(points[1] / points[0]), 0.3 / Math.sqrt(largestShape));
        // All the shapes of one rate share a chain, so the smaller ones cost no phases.
        for (double scale = points[0] / largestShape; scale < points[points.length - 1]; scale *= Math.exp(step)) {
            for (int shape = largestShape; shape >= 1; shape = shape * 2 / 3) {
                parts.add(new ErlangMixture.Part(1, shape, 1 / scale));
            }
        }
        double mean = law.mean();
        double[] scales = Arrays.stream(points)
                .map(x -> 1 / Math.max(floor, law.survival(x)))
                .toArray();
        Function<Law, double[]> measure = own -> DoubleStream.concat(
                        IntStream.range(0, points.length).mapToDouble(k -> own.survival(points[k]) * scales[k]),
                        DoubleStream.of(30, Double.isFinite(mean) ? 30 * own.mean() / mean : 0))
                .toArray();
        double[][] columns = parts.parallelStream()
                .map(part -> measure.apply(new GammaLaw(part.shape(), part.rate(), 0)))
                .toArray(double[][]::new);
        double[] weights = Vectors.normalised(NonNegative.fit(columns, measure.apply(law), accuracy / 2, 500));
        PhaseType mixture = ErlangMixture.of(IntStream.range(0, weights.length)
                .mapToObj(k -> new ErlangMixture.Part(
                        weights[k], parts.get(k).shape(), parts.get(k).rate()))
                .toList());
        PhaseType matched =
                Double.isFinite(mean) ? new PhaseTypeService().scaled(mixture, mean / mixture.mean()) : mixture;
        double distance = IntStream.range(1, 2 * points.length)
                .mapToDouble(k -> Math.sqrt(points[(k - 1) / 2] * points[k / 2]))
                .map(x -> Math.abs(matched.survival(x) - law.survival(x)) / Math.max(floor, law.survival(x)))
                .max()
                .orElseThrow();
        return new Laws.Approximation(matched, distance, floor, Double.isFinite(mean));
    }
}
