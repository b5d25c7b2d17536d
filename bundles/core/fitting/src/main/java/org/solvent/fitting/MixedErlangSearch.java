package org.solvent.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Vectors;

/**
 * Finds the mixed Erlang law of one scale with the lowest BIC, after Lee and Lin: EM from many components, a search
 * over the shapes, and removal of components one at a time. Whole shapes pin the scale near where it starts, so the
 * search starts from a ladder of scales.
 */
final class MixedErlangSearch {
    private static final double LADDER_STEP = 1.35;
    private static final int FINALISTS = 4;
    private static final int MOST_COMPONENTS = 30;
    private static final int PINNING_SHAPE = 10;
    private static final double ROUGH = 0.03;
    private static final double FINE = 0.004;
    /** A change must lower the BIC by this much, so that rounding cannot decide between two fits. */
    private static final double WORTHWHILE = 0.02;

    private final Sample whole;
    private final Sample sample;
    private final int maxShape;
    private final double maxRate;
    private final Control control;
    private final Em em;

    MixedErlangSearch(Sample whole, int maxShape, double maxRate, Control control) {
        this.maxRate = maxRate;
        this.whole = whole;
        this.maxShape = maxShape;
        this.control = control;
        // A claim a share s above another is about s × √shape standard deviations from it.
        sample = whole.merged(Math.min(0.04, 0.5 / Math.sqrt(maxShape)));
        em = new Em(sample, control);
    }

    Blend best() {
        List<Double> topShapes = new ArrayList<>();
        for (double top = maxShape; top > 2 || topShapes.isEmpty(); top /= LADDER_STEP) {
            topShapes.add(top);
        }
        Comparator<Blend> byBic = Comparator.comparingDouble(this::bic);
        List<Blend> finalists = topShapes.parallelStream()
                .map(top -> prune(em.fit(spread(top), this::moveShapes, ROUGH, 40)))
                .sorted(byBic)
                .limit(FINALISTS)
                .toList();
        Blend best = finalists.parallelStream().map(this::climb).min(byBic).orElseThrow();
        // A finer sample first, where steps are cheap; the last few steps see every claim.
        // The scale is let go here, so that the law's mean is the claims' mean. Small shapes hold it; large ones follow
        // it.
        Em.Maximiser free = (posterior, shapes, rates) ->
                Arrays.fill(rates, posterior.betterRate(0, shapes.length, shapes, rates[0]));
        int held = Math.max(PINNING_SHAPE, best.shapes()[weightiest(best)]);
        Em fine = new Em(whole.merged(1e-3), control);
        best = fine.fit(
                best,
                (posterior, shapes, rates) -> {
                    improveShapes(posterior, shapes, rates, held);
                    free.improve(posterior, shapes, rates);
                },
                1e-4,
                50);
        return new Em(whole, control).fit(fine.fit(best, free, 1e-7, 500), free, 1e-7, 3);
    }

    private double bic(Blend blend) {
        return sample.bic(blend.logLikelihood(), 2 * blend.size());
    }

    /** Components about two standard deviations apart, wherever there are claims, the last one near the largest. */
    private Blend spread(double topShape) {
        double rate = Math.min(maxRate, topShape / sample.largest());
        double spacing = Math.max(1, Math.sqrt(topShape) / MOST_COMPONENTS);
        Map<Integer, Double> weights = new TreeMap<>();
        for (Points points : List.of(sample.exact(), sample.censored())) {
            for (int i = 0; i < points.size(); i++) {
                double root = spacing * Math.rint(Math.sqrt(rate * points.amounts()[i]) / spacing);
                weights.merge((int) Math.max(1, Math.min(maxShape, root * root)), points.weights()[i], Double::sum);
            }
        }
        double[] rates = new double[weights.size()];
        Arrays.fill(rates, rate);
        return Blend.of(
                weights.keySet().stream().mapToInt(Integer::intValue).toArray(),
                rates,
                weights.values().stream().mapToDouble(Math::log).toArray());
    }

    private Blend prune(Blend start) {
        Blend best = start;
        Blend current = start;
        for (int failures = 0; current.size() > 1 && failures < 2; ) {
            current = em.fit(em.withoutWeakest(current, this::moveShapes), this::moveShapes, ROUGH, 40);
            failures = bic(current) < bic(best) ? 0 : failures + 1;
            best = failures == 0 ? current : best;
        }
        return best;
    }

    /** Takes every small change that lowers the BIC, until none does. */
    private Blend climb(Blend start) {
        Blend best = em.fit(start, this::moveShapes, FINE, 100);
        for (double before = Double.POSITIVE_INFINITY; bic(best) < before - WORTHWHILE; ) {
            before = bic(best);
            for (int j = 0; j < best.size(); j++) {
                for (int direction = -1; direction <= 1 && j < best.size(); direction += 2) {
                    int shape = best.shapes()[j] + direction * Math.max(1, (int) Math.sqrt(best.shapes()[j]) / 2);
                    best = shape < 1 || shape > maxShape ? best : better(best, best.withShape(j, shape));
                }
            }
            for (int direction = -1; direction <= 1; direction += 2) {
                best = better(best, prune(em.fit(stretched(best, direction), this::moveShapes, ROUGH, 20)));
            }
            best = best.size() > 1 ? better(best, em.withoutWeakest(best, this::moveShapes)) : best;
            best = best.size() < MOST_COMPONENTS ? better(best, withBestAddition(best)) : best;
        }
        return best;
    }

    private Blend better(Blend best, Blend change) {
        Blend fitted = em.fit(em.fit(change, this::keepShapes, ROUGH, 2), this::moveShapes, ROUGH, 12);
        return bic(fitted) < bic(best) - WORTHWHILE ? em.fit(fitted, this::moveShapes, FINE, 100) : best;
    }

    private static int weightiest(Blend blend) {
        return IntStream.range(0, blend.size())
                .boxed()
                .max(Comparator.comparingDouble(j -> blend.logWeights()[j]))
                .orElseThrow();
    }

    /** The same means on another scale, at which the weightiest component's shape is one step larger or smaller. */
    private Blend stretched(Blend blend, int direction) {
        int main = weightiest(blend);
        double step = Math.max(0.1, 1.0 / Math.max(blend.shapes()[main], direction < 0 ? 2 : 1));
        double factor = Math.min(1 + direction * step, maxRate / blend.rates()[0]);
        return Blend.of(
                Arrays.stream(blend.shapes())
                        .map(shape -> (int) Math.max(1, Math.min(maxShape, Math.round(shape * factor))))
                        .toArray(),
                Vectors.scaled(blend.rates(), factor),
                blend.logWeights());
    }

    /** The mixture with one more component, in whichever gap between its shapes gains most. */
    private Blend withBestAddition(Blend blend) {
        int[] shapes = IntStream.concat(Arrays.stream(blend.shapes()), IntStream.of(0, maxShape))
                .sorted()
                .toArray();
        double light = Arrays.stream(blend.logWeights()).min().orElseThrow() - 1;
        return IntStream.range(1, shapes.length)
                .map(k -> (int) Math.max(1, Math.pow((Math.sqrt(shapes[k - 1]) + Math.sqrt(shapes[k])) / 2, 2)))
                .mapToObj(shape -> em.fit(blend.plus(shape, blend.rates()[0], light), this::moveShapes, 0, 4))
                .max(Comparator.comparingDouble(Blend::logLikelihood))
                .orElseThrow();
    }

    private void keepShapes(Posterior posterior, int[] shapes, double[] rates) {
        Arrays.fill(rates, Math.min(maxRate, posterior.betterRate(0, shapes.length, shapes, rates[0])));
    }

    private void moveShapes(Posterior posterior, int[] shapes, double[] rates) {
        improveShapes(posterior, shapes, rates, 0);
        keepShapes(posterior, shapes, rates);
    }

    /** Moves each shape above a bound to where it fits best at the present scale. */
    private void improveShapes(Posterior posterior, int[] shapes, double[] rates, int above) {
        for (int j = 0; j < shapes.length; j++) {
            if (shapes[j] <= above) {
                continue;
            }
            double value = posterior.objective(j, shapes[j], rates[j]);
            for (int direction = -1; direction <= 1; direction += 2) {
                for (int next = shapes[j] + direction; next >= 1 && next <= maxShape; next += direction) {
                    double there = posterior.objective(j, next, rates[j]);
                    if (!(there > value + 1e-9)) {
                        break;
                    }
                    value = there;
                    shapes[j] = next;
                }
            }
        }
    }
}
