package org.solvent.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseType;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Regime;
import org.solvent.numerics.SparseMatrix;
import org.solvent.numerics.Vectors;

/**
 * A model with Poisson arrivals as a Markov chain whose states are the regimes, each with the phases of its duration.
 * The transform φ of the time of ruin, a vector by state, then obeys
 *
 * <pre>  C φ'(u) + (Θ - q) φ(u) + ∫ dF(x) (φ(u - x) - φ(u)) = 0,   with φ = 1 below zero,</pre>
 *
 * where Θ has all the moves, and F(x) the rates of claims up to x by the move that they cause.
 */
final class Market {
    final double[] premiums;
    final double[] start;
    final SparseMatrix moves;
    final double highestFrequency;
    /** The least share of its premium that a regime expects to keep; negative for one that runs at a loss. */
    final double leastMargin;

    final List<Band> bands = new ArrayList<>();

    /**
     * The claims of a law that exceed a threshold.
     *
     * @param rates what they add to F, from state to state
     */
    record Band(Law law, double threshold, SparseMatrix rates) {
        /** x ↦ E[min(X, x); X &gt; threshold]. */
        DoubleUnaryOperator limitedMean() {
            if (threshold <= 0) {
                return law::limitedMean;
            }
            double chance = law.survival(threshold);
            double offset = threshold * chance - law.limitedMean(threshold);
            return x -> x <= threshold ? x * chance : law.limitedMean(x) + offset;
        }
    }

    /** {@code clock} gives each regime's duration in phase-type form, if it has one. */
    Market(CycleModel model, Function<Regime, Optional<PhaseType>> clock) {
        List<Regime> regimes = model.regimes();
        List<Optional<PhaseType>> clocks = regimes.stream().map(clock).toList();
        int[] offsets = new int[regimes.size() + 1];
        for (int g = 0; g < regimes.size(); g++) {
            offsets[g + 1] = offsets[g] + clocks.get(g).map(PhaseType::order).orElse(1);
        }
        int size = offsets[regimes.size()];
        Function<Map<String, Double>, double[]> entering = weights -> {
            double[] row = new double[size];
            weights.forEach((name, weight) -> {
                int g = model.indexOf(name);
                double[] initial = weight == 0
                        ? new double[0]
                        : clocks.get(g).map(PhaseType::initial).orElse(new double[] {1});
                IntStream.range(0, initial.length).forEach(phase -> row[offsets[g] + phase] += weight * initial[phase]);
            });
            return row;
        };
        start = entering.apply(Map.of(regimes.get(0).name(), 1.0));
        premiums = new double[size];
        highestFrequency = regimes.stream()
                .mapToDouble(regime -> regime.business().frequency())
                .max()
                .orElseThrow();
        leastMargin = regimes.stream()
                .mapToDouble(regime -> 1 - 1 / (1 + regime.business().loading()))
                .min()
                .orElseThrow();
        SparseMatrix.Builder all = new SparseMatrix.Builder(size, size);
        for (int g = 0; g < regimes.size(); g++) {
            Regime regime = regimes.get(g);
            int first = offsets[g];
            int end = offsets[g + 1];
            Arrays.fill(premiums, first, end, regime.business().premium());
            clocks.get(g)
                    .ifPresent(own -> own.moves()
                            .forEach(move -> move(all, first + move.from(), first + move.to(), move.rate())));
            double[] exits = clocks.get(g).map(PhaseType::exits).orElse(new double[1]);
            for (int state = first; state < end; state++) {
                moveAll(all, state, entering.apply(regime.next()), exits[state - first]);
                moveAll(all, state, entering.apply(regime.moves()), 1);
            }
            addBands(regime, first, end, entering, all);
        }
        moves = all.build();
    }

    // Each threshold changes the outcome of the claims above it from that of the trigger below to its own.
    private void addBands(
            Regime regime,
            int first,
            int end,
            Function<Map<String, Double>, double[]> entering,
            SparseMatrix.Builder all) {
        int size = premiums.length;
        Law claims = regime.business().claims();
        double frequency = regime.business().frequency();
        SparseMatrix.Builder staying = new SparseMatrix.Builder(size, size);
        IntStream.range(first, end).forEach(state -> staying.add(state, state, frequency));
        bands.add(new Band(claims, 0, staying.build()));
        double[] before = new double[size];
        for (Regime.Trigger trigger : regime.triggers()) {
            double[] outcome = entering.apply(trigger.to());
            double[] change = outcome.clone();
            Vectors.addScaled(-1, before, change);
            SparseMatrix.Builder rates = new SparseMatrix.Builder(size, size);
            for (int state = first; state < end; state++) {
                moveAll(rates, state, change, frequency);
                moveAll(all, state, change, frequency * claims.survival(trigger.above()));
            }
            bands.add(new Band(claims, trigger.above(), rates.build()));
            before = outcome;
        }
    }

    private static void moveAll(SparseMatrix.Builder generator, int from, double[] weights, double rate) {
        IntStream.range(0, weights.length).forEach(to -> move(generator, from, to, rate * weights[to]));
    }

    private static void move(SparseMatrix.Builder generator, int from, int to, double rate) {
        if (from != to) {
            generator.add(from, to, rate);
            generator.add(from, from, -rate);
        }
    }

    int size() {
        return premiums.length;
    }

    double lowestPremium() {
        return Arrays.stream(premiums).min().orElseThrow();
    }

    double highestPremium() {
        return Arrays.stream(premiums).max().orElseThrow();
    }

    /** The most that claims cost in a unit of time, if none counts for more than a limit. */
    double claimsUpTo(double limit) {
        return highestFrequency
                * bands.stream()
                        .mapToDouble(band -> band.law().limitedMean(limit))
                        .max()
                        .orElseThrow();
    }

    /** The scale of the smallest sort of claim. */
    double typicalClaim() {
        return bands.stream()
                .map(Band::law)
                .mapToDouble(law -> law.quantile(1 - law.survival(0) / 4))
                .min()
                .orElseThrow();
    }
}
