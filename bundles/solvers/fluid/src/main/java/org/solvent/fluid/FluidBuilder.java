package org.solvent.fluid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.solvent.api.law.PhaseType;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Regime;
import org.solvent.api.model.RenewalModel;
import org.solvent.numerics.Generator;
import org.solvent.numerics.Graphs;
import org.solvent.numerics.SparseMatrix;

/**
 * Writes a cycle model in fluid form. A wait phase is a regime, a phase of its duration and a phase of its wait. A
 * claim must remember where the chain goes on after it, so there is one copy of its law for each such place, cut down
 * to the phases that are entered.
 */
final class FluidBuilder {
    private static final int FRESH = -1;

    private final CycleModel model;
    private final double money;
    private final double time;
    private final Chain[] waits;
    private final Chain[] clocks;
    private final int[] offsets;
    private final Map<PhaseType, Chain> claimChains = new HashMap<>();
    private final Map<Place, Integer> places = new LinkedHashMap<>();
    private final Map<Copy, BitSet> entered = new LinkedHashMap<>();
    private final List<Arrival> arrivals = new ArrayList<>();

    /** Where a fresh wait starts: a regime, and a phase of its duration or {@link #FRESH}. */
    private record Place(int regime, int clock) {}

    private record Copy(PhaseType law, int place) {}

    private record Arrival(int from, Copy copy, int phase, double rate) {}

    /** {@code fixedClock} stands in for a constant duration, given in the form's unit of time. */
    FluidBuilder(CycleModel model, DoubleFunction<Chain> fixedClock) {
        this.model = model;
        List<Regime> regimes = model.regimes();
        money = regimes.get(0).business().claims().mean();
        time = regimes.get(0).business().waits().mean();
        waits = new Chain[regimes.size()];
        clocks = new Chain[regimes.size()];
        offsets = new int[regimes.size() + 1];
        for (int g = 0; g < waits.length; g++) {
            waits[g] = Chain.of(regimes.get(g).business().waits().phaseType().orElseThrow(), time);
            clocks[g] = regimes.get(g)
                    .duration()
                    .map(law -> law.phaseType()
                            .map(chain -> Chain.of(chain, time))
                            .orElseGet(() -> fixedClock.apply(law.mean() / time)))
                    .orElse(Chain.ENDLESS);
            offsets[g + 1] = offsets[g] + clocks[g].order() * waits[g].order();
        }
    }

    private int phase(int regime, int clock, int wait) {
        return offsets[regime] + clock * waits[regime].order() + wait;
    }

    private int place(int regime, int clock) {
        return places.computeIfAbsent(
                new Place(regime, clocks[regime].order() == 1 ? FRESH : clock), key -> places.size());
    }

    FluidForm build() {
        int size = offsets[waits.length];
        int start = place(0, FRESH);
        SparseMatrix.Builder moves = new SparseMatrix.Builder(size, size);
        double[] claimRates = new double[size];
        double[] premiums = new double[size];
        Set<Periodicity> periodicities = new LinkedHashSet<>();
        for (int g = 0; g < waits.length; g++) {
            RenewalModel business = model.regimes().get(g).business();
            PhaseType claims = business.claims().phaseType().orElseThrow();
            Chain chain = claimChains.computeIfAbsent(claims, law -> Chain.of(law, money));
            double premium = business.premium() * time / money;
            Arrays.fill(premiums, offsets[g], offsets[g + 1], premium);
            for (int phase = offsets[g]; phase < offsets[g + 1]; phase++) {
                claimRates[phase] = waits[g].exits()[(phase - offsets[g]) % waits[g].order()];
            }
            addMoves(g, moves);
            addArrivals(g, claims, chain.initial());
            periodicities.addAll(List.of(
                    new Periodicity(waits[g], 1), new Periodicity(clocks[g], 1), new Periodicity(chain, premium)));
        }
        SparseMatrix.Builder restarts = new SparseMatrix.Builder(places.size(), size);
        places.forEach((place, row) -> {
            Chain clock = clocks[place.regime()];
            double[] first = waits[place.regime()].initial();
            for (int d = 0; d < clock.order(); d++) {
                double chance = place.clock() == FRESH ? clock.initial()[d] : d == place.clock() ? 1 : 0;
                for (int w = 0; w < first.length && chance > 0; w++) {
                    restarts.add(row, phase(place.regime(), d, w), chance * first[w]);
                }
            }
        });
        return withClaims(
                new Generator(moves.build(), claimRates),
                premiums,
                restarts.build(),
                start,
                List.copyOf(periodicities));
    }

    private void addMoves(int g, SparseMatrix.Builder moves) {
        Regime regime = model.regimes().get(g);
        for (int d = 0; d < clocks[g].order(); d++) {
            int clock = d;
            waits[g].moves().forEach((from, to, rate) -> moves.add(phase(g, clock, from), phase(g, clock, to), rate));
            for (int w = 0; w < waits[g].order(); w++) {
                int wait = w;
                for (int later : clocks[g].moves().columns(d)) {
                    moves.add(
                            phase(g, d, w),
                            phase(g, later, w),
                            clocks[g].moves().get(d, later));
                }
                regime.next()
                        .forEach((to, chance) ->
                                addChange(g, clock, wait, to, clocks[g].exits()[clock] * chance, moves));
                regime.moves().forEach((to, rate) -> addChange(g, clock, wait, to, rate * time, moves));
            }
        }
    }

    private void addChange(int g, int clock, int wait, String target, double rate, SparseMatrix.Builder moves) {
        if (rate == 0) {
            return;
        }
        int h = model.indexOf(target);
        boolean goesOn = model.regimes().get(g).sharesWaitsWith(model.regimes().get(h));
        int from = phase(g, clock, wait);
        for (int d = 0; d < clocks[h].order(); d++) {
            for (int w = 0; w < waits[h].order() && clocks[h].initial()[d] > 0; w++) {
                double chance = clocks[h].initial()[d] * (goesOn ? (w == wait ? 1 : 0) : waits[h].initial()[w]);
                if (phase(h, d, w) != from) {
                    moves.add(from, phase(h, d, w), rate * chance);
                }
            }
        }
    }

    private void addArrivals(int g, PhaseType claims, double[] initial) {
        Regime regime = model.regimes().get(g);
        for (int j = 0; j < initial.length; j++) {
            if (initial[j] == 0) {
                continue;
            }
            Map<String, Double> triggered =
                    regime.triggers().isEmpty() ? Map.of() : regime.triggerChances(claims.startingIn(j));
            double stays = 1
                    - triggered.values().stream()
                            .mapToDouble(Double::doubleValue)
                            .sum();
            for (int from = offsets[g]; from < offsets[g + 1]; from++) {
                double rate = waits[g].exits()[(from - offsets[g]) % waits[g].order()] * initial[j];
                if (rate * stays > 0) {
                    arrive(from, new Copy(claims, place(g, (from - offsets[g]) / waits[g].order())), j, rate * stays);
                }
                for (Map.Entry<String, Double> move : triggered.entrySet()) {
                    if (rate * move.getValue() > 0) {
                        arrive(
                                from,
                                new Copy(claims, place(model.indexOf(move.getKey()), FRESH)),
                                j,
                                rate * move.getValue());
                    }
                }
            }
        }
    }

    private void arrive(int from, Copy copy, int phase, double rate) {
        entered.computeIfAbsent(copy, key -> new BitSet()).set(phase);
        arrivals.add(new Arrival(from, copy, phase, rate));
    }

    private FluidForm withClaims(
            Generator waitPhases,
            double[] premiums,
            SparseMatrix restarts,
            int start,
            List<Periodicity> periodicities) {
        Map<Copy, int[]> numbers = new HashMap<>();
        List<FluidForm.Residual> residuals = new ArrayList<>();
        entered.forEach((copy, entries) -> {
            int[] number = new int[copy.law().order()];
            Arrays.fill(number, -1);
            Graphs.reachable(chain(copy).moves(), entries.stream().toArray()).stream()
                    .forEach(phase -> {
                        number[phase] = residuals.size();
                        residuals.add(new FluidForm.Residual(copy.law(), phase));
                    });
            numbers.put(copy, number);
        });
        int size = residuals.size();
        SparseMatrix.Builder moves = new SparseMatrix.Builder(size, size);
        SparseMatrix.Builder exits = new SparseMatrix.Builder(size, places.size());
        double[] exitRates = new double[size];
        numbers.forEach((copy, number) -> {
            Chain chain = chain(copy);
            for (int phase = 0; phase < number.length; phase++) {
                if (number[phase] >= 0) {
                    for (int to : chain.moves().columns(phase)) {
                        moves.add(number[phase], number[to], chain.moves().get(phase, to));
                    }
                    exitRates[number[phase]] = chain.exits()[phase];
                    exits.add(number[phase], copy.place(), chain.exits()[phase]);
                }
            }
        });
        SparseMatrix.Builder entries = new SparseMatrix.Builder(premiums.length, size);
        for (Arrival arrival : arrivals) {
            entries.add(
                    arrival.from(),
                    Objects.requireNonNull(numbers.get(arrival.copy()))[arrival.phase()],
                    arrival.rate());
        }
        return new FluidForm(
                waitPhases,
                premiums,
                entries.build(),
                new Generator(moves.build(), exitRates),
                exits.build(),
                restarts,
                start,
                money,
                time,
                periodicities,
                residuals);
    }

    private Chain chain(Copy copy) {
        return Objects.requireNonNull(claimChains.get(copy.law()));
    }
}
