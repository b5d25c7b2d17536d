package org.solvent.bailout;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.solvent.api.law.PhaseType;
import org.solvent.api.model.BailoutModel;
import org.solvent.api.solver.Control;
import org.solvent.fluid.FluidForm;
import org.solvent.fluid.Periodicity;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Fourier;
import org.solvent.numerics.Generator;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Loading;
import org.solvent.numerics.PoissonWindow;
import org.solvent.numerics.SparseMatrix;
import org.solvent.numerics.Vectors;

/**
 * Bailouts as the parent's claims. A wait is the subsidiary's time to its next shortfall. A claim is the rest of the
 * claim that caused it, stretched by the proportional cost, and then the fixed cost.
 */
final class ParentArrivals implements Arrivals {
    private final BailoutModel.Subsidiary subsidiary;
    private final Shortfalls shortfalls;
    private final FluidForm form;
    private final Claims claims;
    private final SparseMatrix starts;

    /** {@code fixed} is the fixed cost in phase-type form, if there is one. */
    ParentArrivals(BailoutModel model, Optional<PhaseType> fixed) {
        subsidiary = model.subsidiaries().get(0);
        shortfalls = new Shortfalls(subsidiary);
        form = shortfalls.form();
        double stretch = subsidiary.proportional();
        int phases = form.claims().order();
        int offset = stretch > 0 ? phases : 0;
        int order = offset + fixed.map(PhaseType::order).orElse(0);
        double[] entries = fixed.map(PhaseType::initial).orElse(new double[0]);
        SparseMatrix.Builder moves = new SparseMatrix.Builder(order, order);
        SparseMatrix.Builder first = new SparseMatrix.Builder(phases, order);
        double[] exits = new double[order];
        double[] ends = shortfalls.exits();
        for (int phase = 0; phase < phases; phase++) {
            if (stretch > 0) {
                first.add(phase, phase, 1);
                exits[phase] = fixed.isPresent() ? 0 : ends[phase] / stretch;
            }
            for (int entry = 0; entry < entries.length; entry++) {
                (stretch > 0 ? moves : first)
                        .add(phase, offset + entry, entries[entry] * (stretch > 0 ? ends[phase] / stretch : 1));
            }
        }
        if (stretch > 0) {
            form.claims().moves().forEach((from, to, rate) -> moves.add(from, to, rate / stretch));
        }
        fixed.ifPresent(law -> {
            law.moves()
                    .forEach(move ->
                            moves.add(offset + move.from(), offset + move.to(), move.rate() * form.moneyUnit()));
            System.arraycopy(Vectors.scaled(law.exits(), form.moneyUnit()), 0, exits, offset, law.order());
        });
        starts = first.build();
        claims = new Claims(
                new Generator(moves.build(), exits),
                exits,
                model.premium() * form.timeUnit() / form.moneyUnit(),
                form.moneyUnit(),
                form.timeUnit());
    }

    @Override
    public Claims claims() {
        return claims;
    }

    @Override
    public int firstLength(double realPart) {
        double sufficient = claims.pointRate() == 0 ? 2 : 40 / Math.log1p(realPart / claims.pointRate());
        return Fourier.sizeFor((int) Math.min(
                LadderRuin.LONGEST_SERIES, Math.min(sufficient, 4 * PoissonWindow.lastAbout(4 * claims.pointRate()))));
    }

    @Override
    public Both series(Lanes nodes, int length, Control control) {
        double rate = claims.pointRate();
        Lanes[][][] series = rate > 0 ? shortfalls.series(nodes, rate, length, control) : constant(nodes, control);
        double tail = rate > 0 ? Math.exp(-length * Math.log1p(nodes.re[0] / rate)) : 0;
        if (nodes.width() == 1 && nodes.im[0] == 0 && tail > 1e-18) {
            tail = Math.min(tail, measuredTail(series, shortfalls.at(nodes, control)));
        }
        // A smaller circle magnifies the rounding of the late coefficients, which P's powers then damp again.
        double doubt = rate > 0
                        && Shortfalls.damping(nodes.re[0], rate, length) > 0
                        && (nodes.width() > 1 || shortfalls.cost(length) >= 1e9)
                ? 1e-14
                : 0;
        return new Both(new Series(starts, series[0], doubt, 0), new Series(starts, series[1], doubt, 0), tail);
    }

    private Lanes[][][] constant(Lanes nodes, Control control) {
        Shortfalls.Phases phases = shortfalls.at(nodes, control);
        return Stream.of(phases.fromFloor(), phases.fromStart())
                .map(byPhase ->
                        Arrays.stream(byPhase).map(value -> new Lanes[] {value}).toArray(Lanes[][]::new))
                .toArray(Lanes[][][]::new);
    }

    /** What the sum falls short of the whole; below the whole's own error, what the last coefficients suggest. */
    private static double measuredTail(Lanes[][][] series, Shortfalls.Phases whole) {
        double tail = 0;
        for (int start = 0; start < 2; start++) {
            double total = Arrays.stream(start == 0 ? whole.fromFloor() : whole.fromStart())
                    .mapToDouble(value -> value.re[0])
                    .sum();
            double sum = 0;
            double late = 0;
            for (Lanes[] byPower : series[start]) {
                for (int power = 0; power < byPower.length; power++) {
                    sum += byPower[power].re[0];
                    late += 4 * power >= 3 * byPower.length ? Math.abs(byPower[power].re[0]) : 0;
                }
            }
            tail = Math.max(tail, Math.max(total - sum - 1e-13 - whole.relativeError()[0], 7 * late));
        }
        return tail;
    }

    @Override
    public Optional<Bounded> certainRuin() {
        double loading = subsidiary.business().loading();
        if (Loading.isPositive(loading)) {
            return Optional.empty();
        }
        // By Wald's identity, the shortfalls add up to the subsidiary's losses in the long run.
        double[] phases = Arrays.stream(
                        shortfalls.at(new Lanes(1), Control.NONE).fromFloor())
                .mapToDouble(value -> value.re[0])
                .toArray();
        double costs = -loading
                * Vectors.dot(phases, starts.times(claims.generator().meanTimes()))
                / Vectors.dot(phases, form.claims().meanTimes());
        return claims.premium() == 0 || claims.premium() <= costs * (1 + 1e-14)
                ? Optional.of(
                        new Bounded(1, claims.premium() > costs * (1 - 1e-12) && claims.premium() > 0 ? 1e-11 : 0))
                : Optional.empty();
    }

    @Override
    public List<Periodicity> periodicities() {
        return form.periodicities();
    }
}
