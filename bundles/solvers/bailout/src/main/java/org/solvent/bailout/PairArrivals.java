package org.solvent.bailout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseType;
import org.solvent.api.model.DependentModel;
import org.solvent.api.solver.Control;
import org.solvent.fluid.Ladder;
import org.solvent.fluid.Periodicity;
import org.solvent.fluid.Resolvent;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Generator;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.PoissonWindow;
import org.solvent.numerics.SparseMatrix;
import org.solvent.numerics.Vectors;

/** The arrivals of a dependent model. */
final class PairArrivals implements Arrivals {
    /** exp(-this) is too small to count. */
    private static final double FADED = 40;

    private final DependentModel model;
    private final Claims claims;
    private final Map<Law, Integer> offsets = new LinkedHashMap<>();
    private final int order;

    PairArrivals(DependentModel model) {
        this.model = model;
        int size = 0;
        for (DependentModel.Pair pair : allPairs(model)) {
            size += offsets.putIfAbsent(pair.claim(), size) == null
                    ? chain(pair.claim()).order()
                    : 0;
        }
        order = size;
        double money = model.meanClaim();
        Law waits = model.pairs().get(0).waiting();
        double time = waits.quantile(1 - waits.survival(0) / 2);
        SparseMatrix.Builder moves = new SparseMatrix.Builder(order, order);
        double[] exits = new double[order];
        offsets.forEach((law, offset) -> {
            chain(law)
                    .moves()
                    .forEach(move -> moves.add(offset + move.from(), offset + move.to(), move.rate() * money));
            System.arraycopy(
                    Vectors.scaled(chain(law).exits(), money),
                    0,
                    exits,
                    offset,
                    chain(law).order());
        });
        claims = new Claims(new Generator(moves.build(), exits), exits, model.premium() * time / money, money, time);
    }

    static List<DependentModel.Pair> allPairs(DependentModel model) {
        return Stream.concat(model.pairs().stream(), model.firstPairs().stream())
                .distinct()
                .toList();
    }

    private static PhaseType chain(Law law) {
        return law.phaseType().orElseThrow();
    }

    @Override
    public Claims claims() {
        return claims;
    }

    @Override
    public int firstLength(double realPart) {
        double wait = allPairs(model).stream()
                        .mapToDouble(pair -> pair.waiting().quantile(0.99))
                        .max()
                        .orElseThrow()
                / claims.timeUnit();
        return (int) Math.min(
                LadderRuin.LONGEST_SERIES,
                2 * PoissonWindow.lastAbout(claims.pointRate() * Math.min(wait, FADED / realPart)));
    }

    @Override
    public Both series(Lanes nodes, int length, Control control) {
        Series usual = series(model.pairs(), nodes, length, control);
        // A wait shorter than this has fewer points than the series has terms, but for a chance below 1e-19.
        double covered = Math.max(0, Math.pow(Math.sqrt(length + 8.0) - 4.75, 2) - 1) / claims.pointRate();
        double longer = Double.isInfinite(covered)
                ? 0
                : allPairs(model).stream()
                        .mapToDouble(pair -> pair.weight() * pair.waiting().survival(covered * claims.timeUnit()))
                        .sum();
        return new Both(
                usual,
                model.firstPairs().equals(model.pairs()) ? usual : series(model.firstPairs(), nodes, length, control),
                longer == 0 ? 0 : longer * Math.exp(-nodes.re[0] * covered));
    }

    private Series series(List<DependentModel.Pair> pairs, Lanes nodes, int length, Control control) {
        SparseMatrix.Builder starts = new SparseMatrix.Builder(pairs.size(), order);
        Lanes[][] weights = new Lanes[pairs.size()][];
        double rate = claims.pointRate();
        double unit = claims.timeUnit();
        double fastest =
                IntStream.range(0, nodes.width()).mapToDouble(nodes::abs).max().orElseThrow();
        double end = Math.min(1e30, Math.min(FADED / nodes.re[0], (PoissonWindow.lastAbout(length) + 40) / rate));
        double doubt = 0;
        int phases = 0;
        for (int p = 0; p < weights.length; p++) {
            DependentModel.Pair pair = pairs.get(p);
            double[] initial = chain(pair.claim()).initial();
            for (int phase = 0; phase < initial.length; phase++) {
                starts.add(p, offsets.getOrDefault(pair.claim(), 0) + phase, pair.weight() * initial[phase]);
            }
            if (pair.waiting() instanceof PhaseType waits) {
                weights[p] = new Resolvent(waits, 1 / unit, nodes.shifted(rate)).powers(rate, length);
                phases = Math.max(phases, waits.order());
                continue;
            }
            // A panel spans a few radians of the node's wave, and a few deviations of a Poisson count.
            Quadrature.Rule rule = Quadrature.of(
                    pair.waiting(),
                    end * unit,
                    time -> unit
                            * Math.min(
                                    Math.min(8 / fastest, 1 + time / unit),
                                    4 * Math.sqrt(1 + rate * time / unit) / rate));
            doubt += pair.weight() * rule.doubt();
            weights[p] = integrate(rule, nodes, length, control);
        }
        return new Series(starts.build(), weights, doubt, phases);
    }

    private Lanes[] integrate(Quadrature.Rule rule, Lanes nodes, int length, Control control) {
        Lanes[] sums = Lanes.array(length, nodes.width());
        Lanes factor = new Lanes(nodes.width());
        for (int i = 0; i < rule.times().length; i++) {
            control.checkpoint();
            double time = rule.times()[i] / claims.timeUnit();
            double size = rule.weights()[i] * Math.exp(-nodes.re[0] * time);
            for (int lane = 0; lane < nodes.width(); lane++) {
                factor.re[lane] = size * Math.cos(nodes.im[lane] * time);
                factor.im[lane] = -size * Math.sin(nodes.im[lane] * time);
            }
            PoissonWindow points = new PoissonWindow(claims.pointRate() * time, 1e-30);
            for (long k = points.first(); k <= Math.min(length - 1, points.last()); k++) {
                sums[(int) k].addScaled(points.next(), factor);
            }
        }
        return sums;
    }

    @Override
    public Optional<Bounded> certainRuin() {
        double doubt = 32 * Ladder.ROUNDOFF;
        return model.isDefective() || model.loading() > doubt
                ? Optional.empty()
                : Optional.of(new Bounded(
                        Math.min(1, DependentModel.weight(model.firstPairs())),
                        4 * Math.max(0, model.loading() + doubt)));
    }

    @Override
    public List<Periodicity> periodicities() {
        return allPairs(model).stream()
                .flatMap(pair -> Stream.of(
                        Periodicity.of(pair.waiting(), claims.timeUnit(), 1),
                        Periodicity.of(pair.claim(), claims.moneyUnit(), claims.premium())))
                .toList();
    }
}
