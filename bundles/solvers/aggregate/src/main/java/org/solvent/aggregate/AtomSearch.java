package org.solvent.aggregate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Gamma;

/**
 * Lists the likeliest years in which every payment is an atom. They are the heaviest atoms of the total, which a lattice
 * would blur, so they are taken off it and read exactly. Any part of them may be listed. For one thread.
 */
final class AtomSearch {
    /** Lighter atoms are below a lattice's rounding. */
    private static final double LIGHTEST = 1e-13;

    /** Each pass admits years this many times less likely than the last. */
    private static final double WIDENING = Math.log(6);

    private final Compound compound;
    private final double[] paying;
    private final List<Payout> payouts = new ArrayList<>();
    private final int frequent;
    private final double logLikeliest;
    private final Map<List<Integer>, Double> logFactors = new HashMap<>();

    /** One amount that a block's claims can pay, with the log of its yearly number r, and of the greatest rⁿ / n!. */
    private record Payout(double amount, int block, double logRate, double logPeak) {}

    /** Prepares the search, for a total with no tower. */
    AtomSearch(Compound compound) {
        this.compound = compound;
        paying = new double[compound.blocks().size()];
        for (int block = 0; block < paying.length; block++) {
            List<Flow> flows = compound.blocks().get(block).flows();
            paying[block] = Flow.sum(flows, flow -> flow.countPaidAbove(0));
            Map<Double, Double> rates = new HashMap<>();
            flows.forEach(flow -> flow.forEachAtom((amount, rate) -> rates.merge(amount, rate, Double::sum)));
            for (Map.Entry<Double, Double> atom : rates.entrySet()) {
                if (atom.getKey() > 0 && atom.getValue() > 0) {
                    double logRate = Math.log(atom.getValue());
                    double mode = Math.floor(atom.getValue());
                    double logPeak = mode == 0 ? 0 : mode * logRate - Gamma.logGamma(mode + 1);
                    payouts.add(new Payout(atom.getKey(), block, logRate, logPeak));
                }
            }
        }
        payouts.sort(Comparator.comparingDouble(payout -> -payout.logRate()));
        frequent = (int) payouts.stream().filter(payout -> payout.logRate() > 0).count();
        logLikeliest = payouts.stream().mapToDouble(Payout::logPeak).sum()
                - Arrays.stream(paying).sum();
    }

    /** The heaviest atoms up to an amount, found in at most so many steps a pass. */
    HeavyAtoms find(double highest, int steps) {
        Pass best = new Pass(0, highest, 0);
        double deepest = payouts.isEmpty() ? 0 : logLikeliest - Math.log(LIGHTEST);
        // Few payouts have few sums, so the deepest pass often fits.
        Pass whole = new Pass(deepest, highest, deepest > 0 ? steps : 0);
        if (whole.run(0, 0, 0)) {
            return whole.atoms();
        }
        for (double depth = WIDENING; depth < deepest; depth += WIDENING) {
            Pass pass = new Pass(depth, highest, steps);
            if (!pass.run(0, 0, 0)) {
                break;
            }
            best = pass;
        }
        return best.atoms();
    }

    /** The log of E[exp(-expected payments) × each block's frequency factors to the power of its number of claims]. */
    private double logFactor(List<Integer> counts) {
        double all = Arrays.stream(paying).sum();
        GammaFactor.Rule rule = compound.shared().rule(factor -> 2 * all * factor);
        double[] logs = new double[rule.nodes().length];
        for (int block = 0; block < paying.length; block++) {
            double own = compound.blocks().get(block).variance();
            double rising = 0;
            for (int claim = 1; own > 0 && claim < counts.get(block); claim++) {
                rising += Math.log1p(own * claim);
            }
            for (int k = 0; k < logs.length; k++) {
                double mean = rule.nodes()[k] * paying[block];
                logs[k] += rising + GammaFactor.logLaplace(own, mean) + counts.get(block) * Math.log(rule.nodes()[k] / (1 + own * mean));
            }
        }
        double largest = Arrays.stream(logs).max().orElseThrow();
        double sum = 0;
        for (int k = 0; k < logs.length; k++) {
            sum += rule.weights()[k] * Math.exp(logs[k] - largest);
        }
        return largest + Math.log(sum);
    }

    /** A search for the years whose Poisson chance is within exp(-depth) of the likeliest's. */
    private final class Pass {
        private final double depth;
        private final double highest;
        private final Integer[] counts = new Integer[paying.length];
        private final DoubleStream.Builder amounts = DoubleStream.builder();
        private final DoubleStream.Builder chances = DoubleStream.builder();
        private final double logPeaks = logLikeliest + Arrays.stream(paying).sum();
        private int stepsLeft;

        Pass(double depth, double highest, int steps) {
            this.depth = depth;
            this.highest = highest;
            stepsLeft = steps;
            Arrays.fill(counts, 0);
        }

        /** Adds each number of the payouts from one on, to a year so far. It fails if the steps run out. */
        boolean run(int from, double amount, double logShare) {
            if (--stepsLeft < 0) {
                return false;
            }
            if (from < frequent) {
                return addEachNumber(from, 0, amount, logShare);
            }
            amounts.add(amount);
            chances.add(Math.exp(logShare + logPeaks + logFactors.computeIfAbsent(List.of(counts), AtomSearch.this::logFactor)));
            for (int next = from; next < payouts.size() && logShare + payouts.get(next).logRate() > -depth; next++) {
                if (--stepsLeft < 0 || !addEachNumber(next, 1, amount, logShare)) {
                    return false;
                }
            }
            return true;
        }

        private boolean addEachNumber(int index, int fewest, double amount, double logShare) {
            Payout payout = payouts.get(index);
            double log = logShare - payout.logPeak();
            for (int n = 0; amount + n * payout.amount() <= highest; n++) {
                if (n >= fewest && log > -depth) {
                    counts[payout.block()] += n;
                    boolean done = run(index + 1, amount + n * payout.amount(), log);
                    counts[payout.block()] -= n;
                    if (!done) {
                        return false;
                    }
                }
                double change = payout.logRate() - Math.log(n + 1);
                log += change;
                if (change < 0 && log <= -depth) {
                    break;
                }
            }
            return true;
        }

        HeavyAtoms atoms() {
            return new HeavyAtoms(amounts.build().toArray(), chances.build().toArray());
        }
    }
}
