package org.solvent.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Vectors;

/**
 * Finds the mixed Erlang law of one scale with the lowest BIC, after Lee and Lin: EM from many components, a search
 * over the shapes, and removal of components one at a time. Whole shapes pin the scale near where it starts, so the
 * search starts from a ladder of scales.
 */
final class MixedErlangSearch {
    private static final double LADDER_STEP = 1.35;
    private static final double ROUGH_LADDER_STEP = 2.5;
    private static final int FINALISTS = 4;
    private static final int MOST_COMPONENTS = 30;
    private static final int PINNING_SHAPE = 10;
    private static final double ROUGH = 0.03;
    private static final double FINE = 0.004;
    /** A change must lower the BIC by this much, so that rounding cannot decide between two fits. */
    private static final double WORTHWHILE = 0.02;
    /** A component this many standard deviations past the end of a body has no part in it. */
    private static final double BEYOND = 4;

    private final LikelihoodSample whole;
    private final LikelihoodSample sample;
    private final int maxShape;
    private final double maxRate;
    private final double end;
    private final Control control;
    private final ErlangEm em;

    MixedErlangSearch(LikelihoodSample whole, int maxShape, double maxRate, Control control) {
        this(whole, maxShape, maxRate, Double.POSITIVE_INFINITY, control);
    }

    /**
     * A search for the body of a spliced law, on claims that are censored at its end. One more component, far beyond
     * the end, holds the tail's weight, and the BIC does not count it.
     */
    static MixedErlangSearch ofBody(LikelihoodSample censored, int maxShape, Control control) {
        double end = censored.largest();
        int farShape =
                (int) Math.min(PhaseTypes.MAX_ORDER, maxShape + BEYOND * BEYOND + 2 * BEYOND * Math.sqrt(maxShape));
        return new MixedErlangSearch(censored, farShape, maxShape / end, end, control);
    }

    private MixedErlangSearch(LikelihoodSample whole, int maxShape, double maxRate, double end, Control control) {
        this.maxRate = maxRate;
        this.end = end;
        this.whole = whole;
        this.maxShape = maxShape;
        this.control = control;
        // A claim a share s above another is about s × √shape standard deviations from it.
        sample = whole.merged(Math.min(0.04, 0.5 / Math.sqrt(maxShape)));
        em = new ErlangEm(sample, control);
    }

    /** The best mixture from a few scales, with no finishing steps: a fit in a tenth of the time. */
    ErlangComponents rough() {
        return DoubleStream.iterate(maxShape, top -> top > 2, top -> top / ROUGH_LADDER_STEP)
                .mapToObj(top -> prune(em.fit(spread(top), this::moveShapes, ROUGH, 20)))
                .min(Comparator.comparingDouble(this::bic))
                .map(found -> em.fit(found, this::moveShapes, FINE, 100))
                .orElseThrow();
    }

    ErlangComponents best() {
        List<Double> topShapes = new ArrayList<>();
        for (double top = maxShape; top > 2 || topShapes.isEmpty(); top /= LADDER_STEP) {
            topShapes.add(top);
        }
        Comparator<ErlangComponents> byBic = Comparator.comparingDouble(this::bic);
        List<ErlangComponents> finalists = topShapes.parallelStream()
                .map(top -> prune(em.fit(spread(top), this::moveShapes, ROUGH, 40)))
                .sorted(byBic)
                .limit(FINALISTS)
                .toList();
        ErlangComponents best =
                finalists.parallelStream().map(this::climb).min(byBic).orElseThrow();
        // A finer sample first, where steps are cheap; the last few steps see every claim.
        // The scale is let go here, so that the law's mean is the claims' mean. Small shapes hold it; large ones follow
        // it.
        ErlangEm.Maximiser free =
                (shares, shapes, rates) -> Arrays.fill(rates, shares.betterRate(0, shapes.length, shapes, rates[0]));
        int held = Math.max(PINNING_SHAPE, best.shapes()[weightiest(best)]);
        ErlangEm fine = new ErlangEm(whole.merged(1e-3), control);
        best = fine.fit(
                best,
                (shares, shapes, rates) -> {
                    improveShapes(shares, shapes, rates, held);
                    free.improve(shares, shapes, rates);
                },
                1e-4,
                50);
        return new ErlangEm(whole, control).fit(fine.fit(best, free, 1e-7, 500), free, 1e-7, 3);
    }

    private double bic(ErlangComponents mixture) {
        int counted = 0;
        for (int j = 0; j < mixture.size(); j++) {
            counted += isBeyond(mixture, j) ? 0 : 1;
        }
        return sample.bic(mixture.logLikelihood(), 2 * counted);
    }

    private boolean isBeyond(ErlangComponents mixture, int component) {
        int shape = mixture.shapes()[component];
        return shape - BEYOND * Math.sqrt(shape) > mixture.rates()[component] * end;
    }

    /** Components about two standard deviations apart, wherever there are claims, the last one near the largest. */
    private ErlangComponents spread(double topShape) {
        double rate = Math.min(maxRate, topShape / sample.largest());
        double spacing = Math.max(1, Math.sqrt(topShape) / MOST_COMPONENTS);
        Map<Integer, Double> weights = new TreeMap<>();
        for (WeightedAmounts points : List.of(sample.exact(), sample.censored())) {
            for (int i = 0; i < points.size(); i++) {
                double root = spacing * Math.rint(Math.sqrt(rate * points.amounts()[i]) / spacing);
                int shape = (int) Math.max(1, Math.min(maxShape, root * root));
                boolean atEnd = points.equals(sample.censored()) && i == points.size() - 1 && Double.isFinite(end);
                weights.merge(atEnd ? maxShape : shape, points.weights()[i], Double::sum);
            }
        }
        double[] rates = new double[weights.size()];
        Arrays.fill(rates, rate);
        return ErlangComponents.of(
                weights.keySet().stream().mapToInt(Integer::intValue).toArray(),
                rates,
                weights.values().stream().mapToDouble(Math::log).toArray());
    }

    private ErlangComponents prune(ErlangComponents start) {
        ErlangComponents best = start;
        ErlangComponents current = start;
        for (int failures = 0; current.size() > 1 && failures < 2; ) {
            current = em.fit(em.withoutWeakest(current, this::moveShapes), this::moveShapes, ROUGH, 40);
            failures = bic(current) < bic(best) ? 0 : failures + 1;
            best = failures == 0 ? current : best;
        }
        return best;
    }

    /** Takes every small change that lowers the BIC, until none does. */
    private ErlangComponents climb(ErlangComponents start) {
        ErlangComponents best = em.fit(start, this::moveShapes, FINE, 100);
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
            for (int j = 0; j < best.size() && Double.isFinite(end); j++) {
                best = better(best, best.withShape(j, maxShape));
            }
            best = best.size() < MOST_COMPONENTS ? better(best, withBestAddition(best)) : best;
        }
        return best;
    }

    private ErlangComponents better(ErlangComponents best, ErlangComponents change) {
        ErlangComponents fitted = em.fit(em.fit(change, this::keepShapes, ROUGH, 2), this::moveShapes, ROUGH, 12);
        return bic(fitted) < bic(best) - WORTHWHILE ? em.fit(fitted, this::moveShapes, FINE, 100) : best;
    }

    private static int weightiest(ErlangComponents mixture) {
        return IntStream.range(0, mixture.size())
                .boxed()
                .max(Comparator.comparingDouble(j -> mixture.logWeights()[j]))
                .orElseThrow();
    }

    /** The same means on another scale, at which the weightiest component's shape is one step larger or smaller. */
    private ErlangComponents stretched(ErlangComponents mixture, int direction) {
        int main = weightiest(mixture);
        double step = Math.max(0.1, 1.0 / Math.max(mixture.shapes()[main], direction < 0 ? 2 : 1));
        double factor = Math.min(1 + direction * step, maxRate / mixture.rates()[0]);
        return ErlangComponents.of(
                Arrays.stream(mixture.shapes())
                        .map(shape -> (int) Math.max(1, Math.min(maxShape, Math.round(shape * factor))))
                        .toArray(),
                Vectors.scaled(mixture.rates(), factor),
                mixture.logWeights());
    }

    /** The mixture with one more component, in whichever gap between its shapes gains most. */
    private ErlangComponents withBestAddition(ErlangComponents mixture) {
        int[] shapes = IntStream.concat(Arrays.stream(mixture.shapes()), IntStream.of(0, maxShape))
                .sorted()
                .toArray();
        double light = Arrays.stream(mixture.logWeights()).min().orElseThrow() - 1;
        return IntStream.range(1, shapes.length)
                .map(k -> (int) Math.max(1, Math.pow((Math.sqrt(shapes[k - 1]) + Math.sqrt(shapes[k])) / 2, 2)))
                .mapToObj(shape -> em.fit(mixture.plus(shape, mixture.rates()[0], light), this::moveShapes, 0, 4))
                .max(Comparator.comparingDouble(ErlangComponents::logLikelihood))
                .orElseThrow();
    }

    private void keepShapes(ComponentShares shares, int[] shapes, double[] rates) {
        Arrays.fill(rates, Math.min(maxRate, shares.betterRate(0, shapes.length, shapes, rates[0])));
    }

    private void moveShapes(ComponentShares shares, int[] shapes, double[] rates) {
        improveShapes(shares, shapes, rates, 0);
        keepShapes(shares, shapes, rates);
    }

    /** Moves each shape above a bound to where it fits best at the present scale. */
    private void improveShapes(ComponentShares shares, int[] shapes, double[] rates, int above) {
        for (int j = 0; j < shapes.length; j++) {
            if (shapes[j] <= above) {
                continue;
            }
            double value = shares.objective(j, shapes[j], rates[j]);
            for (int direction = -1; direction <= 1; direction += 2) {
                for (int next = shapes[j] + direction; next >= 1 && next <= maxShape; next += direction) {
                    double there = shares.objective(j, next, rates[j]);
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
