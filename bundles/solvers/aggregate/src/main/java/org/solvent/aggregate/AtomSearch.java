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

    /** The heaviest atoms that can be read from a grid, as many as a search of so many steps finds. */
    HeavyAtoms find(Grid grid, int steps) {
        double depth = payouts.isEmpty() ? 0 : logLikeliest - Math.log(LIGHTEST);
        // Few payouts have few sums, so the deepest search often fits.
        if (depth > 0 && !new Pass(grid, depth, steps, false).run()) {
            double deepest = depth;
            depth = 0;
            while (depth + WIDENING < deepest && new Pass(grid, depth + WIDENING, steps, false).run()) {
                depth += WIDENING;
            }
        }
        if (depth <= 0) {
            return HeavyAtoms.NONE;
        }
        Pass pass = new Pass(grid, depth, steps, true);
        pass.run();
        return new HeavyAtoms(
                pass.amounts.build().toArray(), pass.chances.build().toArray(), pass.masses);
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
                logs[k] += rising
                        + GammaFactor.logLaplace(own, mean)
                        + counts.get(block) * Math.log(rule.nodes()[k] / (1 + own * mean));
            }
        }
        double largest = Arrays.stream(logs).max().orElseThrow();
        double sum = 0;
        for (int k = 0; k < logs.length; k++) {
            sum += rule.weights()[k] * Math.exp(logs[k] - largest);
        }
        return largest + Math.log(sum);
    }

    /** A search for the years whose Poisson chance is within exp(-depth) of the likeliest's. It may only count them. */
    private final class Pass {
        private final Grid grid;
        private final double depth;
        private final boolean records;
        private final double highest;
        private final double logPeaks = logLikeliest + Arrays.stream(paying).sum();
        private final Integer[] counts = new Integer[paying.length];
        private final DoubleStream.Builder amounts = DoubleStream.builder();
        private final DoubleStream.Builder chances = DoubleStream.builder();
        private final double[] masses;
        private int stepsLeft;

        Pass(Grid grid, double depth, int steps, boolean records) {
            this.grid = grid;
            this.depth = depth;
            this.records = records;
            stepsLeft = steps;
            highest = grid.span() * (grid.size() / 2.0 + TailReader.ROOMY);
            masses = new double[records ? grid.size() : 0];
            Arrays.fill(counts, 0);
        }

        /** Whether it ends within its steps. */
        boolean run() {
            extend(0, 0, 0, Blur.NO_CLAIM);
            return stepsLeft >= 0;
        }

        /** Adds each number of the payouts from one on, to a year so far. */
        private void extend(int from, double amount, double logShare, Blur blur) {
            if (from < frequent) {
                addEachNumber(from, 0, amount, logShare, blur);
                return;
            }
            if (records) {
                double logFactor = logFactors.computeIfAbsent(List.of(counts), AtomSearch.this::logFactor);
                double chance = Math.exp(logShare + logPeaks + logFactor);
                amounts.add(amount);
                chances.add(chance);
                blur.addTo(masses, chance);
            }
            for (int next = from; next < payouts.size() && stepsLeft-- >= 0; next++) {
                if (logShare + payouts.get(next).logRate() <= -depth) {
                    return;
                }
                addEachNumber(next, 1, amount, logShare, blur);
            }
        }

        private void addEachNumber(int index, int fewest, double amount, double logShare, Blur before) {
            Payout payout = payouts.get(index);
            double log = logShare - payout.logPeak();
            Blur blur = before;
            for (int n = 0; amount + n * payout.amount() <= highest && stepsLeft-- >= 0; n++) {
                blur = records && n > 0 ? blur.plus(Blur.ofClaim(payout.amount() / grid.span())) : blur;
                if (n >= fewest && log > -depth) {
                    counts[payout.block()] += n;
                    extend(index + 1, amount + n * payout.amount(), log, blur);
                    counts[payout.block()] -= n;
                }
                double change = payout.logRate() - Math.log(n + 1);
                log += change;
                if (change < 0 && log <= -depth) {
                    return;
                }
            }
        }
    }
}
