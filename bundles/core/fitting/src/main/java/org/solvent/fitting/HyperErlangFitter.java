package org.solvent.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.solvent.api.fit.Fit;
import org.solvent.api.fit.Fitter;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;

/**
 * Erlang components with a rate each (Thümmler, Buchholz and Telek), added one at a time while the BIC falls. With
 * one component it fits the Erlang law, and with shapes of 1 the hyperexponential.
 */
record HyperErlangFitter(PhaseTypes phaseTypes, int mostComponents, boolean exponentialOnly) implements Fitter {
    private static final int DEFAULT_PHASES = 200;
    /** Claims equal to the threshold would otherwise draw a component into an endless spike. */
    private static final double DEEPEST_TRUNCATION = 25;

    @Override
    public Fit fit(Observations observations, Options options, Control control) {
        int limit =
                (int) options.whole(MAX_PHASES, mostComponents == 1 ? 2_000 : DEFAULT_PHASES, 1, PhaseTypes.MAX_ORDER);
        LikelihoodSample whole = LikelihoodSample.of(observations).requireDistinct(2);
        LikelihoodSample sample = whole.merged(Math.min(0.03, 0.3 / Math.sqrt(limit)));
        ErlangEm em = new ErlangEm(sample, control);
        double lowestThreshold =
                sample.thresholds().size() == 0 ? 0 : sample.thresholds().amounts()[0];
        ErlangEm.Maximiser step =
                (shares, shapes, rates) -> improve(shares, shapes, rates, exponentialOnly ? 0 : limit, lowestThreshold);
        Comparator<ErlangComponents> byBic =
                Comparator.comparingDouble(mixture -> sample.bic(mixture.logLikelihood(), parameters(mixture)));
        ErlangComponents best =
                em.fit(ErlangComponents.of(new int[] {1}, new double[] {1}, new double[1]), step, 1e-6, 500);
        ErlangComponents current = best;
        for (int size = 1, failures = 0; size < Math.min(mostComponents, limit) && failures < 2; size++) {
            current = splits(current, sample.largest(), limit).parallelStream()
                    .map(split -> em.fit(split, step, 0.01, 60))
                    .max(Comparator.comparingDouble(ErlangComponents::logLikelihood))
                    .map(found -> em.fit(found, step, 0.002, 300))
                    .orElse(current);
            failures = byBic.compare(current, best) < 0 ? 0 : failures + 1;
            best = failures == 0 ? current : best;
        }
        ErlangEm.Maximiser ratesOnly = (shares, shapes, rates) -> improve(shares, shapes, rates, 0, lowestThreshold);
        best = new ErlangEm(whole, control)
                .fit(new ErlangEm(whole.merged(2e-3), control).fit(best, ratesOnly, 1e-6, 300), ratesOnly, 1e-6, 2);
        return new Fit(
                ParameterSearch.finish(best, false, whole, observations, phaseTypes, options, control),
                parameters(best),
                List.of());
    }

    private int parameters(ErlangComponents mixture) {
        return (exponentialOnly ? 2 : 3) * mixture.size() - 1;
    }

    /** Each component as a smaller and a larger one, and the mixture with one more for the largest claims. */
    private static List<ErlangComponents> splits(ErlangComponents mixture, double largest, int limit) {
        List<ErlangComponents> splits = new ArrayList<>(List.of(mixture.plus(
                1, 2 / largest, Arrays.stream(mixture.logWeights()).min().orElseThrow() - 3)));
        for (int j = 0; j < mixture.size(); j++) {
            int split = j;
            int shape = mixture.shapes()[j];
            double spread = Math.exp(0.7 / Math.sqrt(shape));
            double logWeight = mixture.logWeights()[j] - Math.log(2);
            splits.add(mixture.plus(shape, mixture.rates()[j] * spread, logWeight)
                    .plus(shape, mixture.rates()[j] / spread, logWeight)
                    .keeping(k -> k != split));
        }
        return splits.stream().map(split -> within(split, limit)).toList();
    }

    private static ErlangComponents within(ErlangComponents mixture, int limit) {
        int[] shapes = mixture.shapes().clone();
        double[] rates = mixture.rates().clone();
        while (Arrays.stream(shapes).sum() > limit) {
            int longest = IntStream.range(0, shapes.length)
                    .boxed()
                    .max(Comparator.comparingInt(j -> shapes[j]))
                    .orElseThrow();
            rates[longest] *= (shapes[longest] - 1.0) / shapes[longest]--;
        }
        return ErlangComponents.of(shapes, rates, mixture.logWeights());
    }

    /** Improves the rates; then, within a limit above zero, moves single phases to where they gain most. */
    private static void improve(ComponentShares shares, int[] shapes, double[] rates, int limit, double threshold) {
        int size = shapes.length;
        Arrays.setAll(rates, j -> rate(shares, j, shapes, rates[j], threshold));
        double[][] gains = new double[2][size];
        double[][] moved = new double[2][size];
        IntConsumer measure = j -> {
            for (int up = 0; up < 2; up++) {
                int[] other = shapes.clone();
                other[j] += 2 * up - 1;
                moved[up][j] = other[j] < 1 ? 0 : rate(shares, j, other, rates[j] * other[j] / shapes[j], threshold);
                gains[up][j] = other[j] < 1
                        ? Double.NEGATIVE_INFINITY
                        : shares.objective(j, other[j], moved[up][j]) - shares.objective(j, shapes[j], rates[j]);
            }
        };
        BiConsumer<Integer, Integer> move = (up, j) -> {
            shapes[j] += 2 * up - 1;
            rates[j] = moved[up][j];
            measure.accept(j);
        };
        IntStream.range(0, limit > 0 ? size : 0).forEach(measure);
        for (int count = 0; limit > 0 && count < 12; count++) {
            int grow = best(gains[1], -1);
            int shrink = best(gains[0], -1);
            int donor = best(gains[0], grow);
            if (gains[0][shrink] > 1e-9) {
                move.accept(0, shrink);
            } else if (gains[1][grow] > 1e-9 && Arrays.stream(shapes).sum() < limit) {
                move.accept(1, grow);
            } else if (donor != grow && gains[1][grow] + gains[0][donor] > 1e-9) {
                move.accept(0, donor);
                move.accept(1, grow);
            } else {
                return;
            }
        }
    }

    private static double rate(ComponentShares shares, int j, int[] shapes, double guess, double threshold) {
        return Math.min(shares.betterRate(j, j + 1, shapes, guess), (shapes[j] + DEEPEST_TRUNCATION) / threshold);
    }

    private static int best(double[] gains, int except) {
        int best = except == 0 && gains.length > 1 ? 1 : 0;
        for (int j = 0; j < gains.length; j++) {
            best = j != except && gains[j] > gains[best] ? j : best;
        }
        return best;
    }
}
