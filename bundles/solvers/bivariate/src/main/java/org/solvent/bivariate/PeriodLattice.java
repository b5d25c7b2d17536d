package org.solvent.bivariate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.solvent.api.law.Law;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.JointLoss;
import org.solvent.api.model.PeriodModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.numerics.Spans;
import org.solvent.numerics.Vectors;

/** One capital's events in a period model, each between guaranteed bounds. */
final class PeriodLattice {
    static final int MOST_COUNTED_RISKS = 10;
    private static final double WORK_BUDGET = 2.5e9;
    private static final double MOST_STORAGE = 4e7;
    /** The first lattice is this many times coarser than the finest, and has no more points than this on an axis. */
    private static final double FIRST_COARSENING = 100;

    private static final double FIRST_POINTS = 2000;
    /** A simulation does better once the roundings of a path add up to this share of the lattice. */
    private static final double WIDEST_GAP = 0.04;
    /** What the arithmetic of one period may add to a probability, and what a {@link CompoundStep} may. */
    private static final double ROUNDING = 2e-14;

    private static final double COMPOUND_ROUNDING = 5e-9;

    private final Question question;
    private final PeriodModel model;
    private final double capital;
    private final int[] horizons;
    private final int risks;
    /** By set of risks, as a list of their indices. */
    private final Map<List<Integer>, Survival> survivals = new LinkedHashMap<>();

    private record Interval(double low, double high) {}

    PeriodLattice(Question question, double capital) {
        this.question = question;
        this.model = (PeriodModel) question.model();
        this.capital = capital;
        horizons = Arrays.stream(question.horizons())
                .filter(horizon -> horizon > 0)
                .mapToInt(horizon -> (int) horizon)
                .toArray();
        risks = model.risks().size();
        for (String event : horizons.length == 0 ? List.<String>of() : question.events()) {
            for (List<Integer> set : sets(event)) {
                survivals.computeIfAbsent(
                        set,
                        key -> new Survival(
                                model,
                                model.capitals(capital),
                                key.stream().mapToInt(Integer::intValue).toArray(),
                                horizons));
            }
        }
    }

    /** The sets of risks whose joint survival an event is made from. */
    private List<List<Integer>> sets(String event) {
        List<Integer> all = IntStream.range(0, risks).boxed().toList();
        if (model.parties().contains(event)) {
            return List.of(List.of(model.parties().indexOf(event)));
        }
        if (event.startsWith(PeriodModel.AT_LEAST)) {
            return IntStream.range(1, 1 << risks)
                    .filter(bits -> Integer.bitCount(bits) >= survivorsWanted(event))
                    .mapToObj(bits ->
                            all.stream().filter(risk -> (bits >> risk & 1) == 1).toList())
                    .toList();
        }
        return event.equals(PeriodModel.CONDITIONAL) ? List.of(all, List.of(0)) : List.of(all);
    }

    /** At least k are ruined unless at least this many survive. */
    private int survivorsWanted(String event) {
        return risks + 1 - Integer.parseInt(event.substring(PeriodModel.AT_LEAST.length()));
    }

    // The two bounds are computed side by side.
    private static double storageLimit() {
        return Math.min(MOST_STORAGE, Runtime.getRuntime().maxMemory() / 8.0 / 2 / 2.2);
    }

    boolean fitsInMemory(double span) {
        return survivals.values().stream().allMatch(survival -> survival.storage(span) <= storageLimit());
    }

    private boolean isAffordable(double span) {
        return fitsInMemory(span)
                && survivals.values().stream()
                                .mapToDouble(survival -> survival.work(span))
                                .sum()
                        <= WORK_BUDGET;
    }

    /** The finest round span that passes a test. Round spans keep round retentions and losses on the lattice. */
    double finest(DoublePredicate test) {
        double extent = survivals.values().stream()
                .mapToDouble(Survival::extent)
                .filter(length -> length > 0)
                .max()
                .orElse(1);
        int exponent = (int) Math.ceil(Math.log10(extent)) + 1;
        double best = Double.POSITIVE_INFINITY;
        for (int k = 0; k < 36; k++) {
            double span = BigDecimal.valueOf(new int[] {10, 5, 2}[k % 3], 1 - exponent + k / 3)
                    .doubleValue();
            if (!test.test(span)) {
                break;
            }
            best = span;
        }
        return best;
    }

    /** A span on which every loss lies, if there is one that is affordable. The bounds then meet. */
    OptionalDouble exactSpan() {
        DoubleStream.Builder amounts = DoubleStream.builder();
        for (int period = 0; period < model.distinctPeriods(); period++) {
            JointLoss loss = model.losses(period);
            List<Law> laws = loss instanceof JointLoss.Independent each ? each.margins() : List.of();
            if (loss instanceof JointLoss.Shared shared) {
                laws = List.of(shared.loss());
                for (double atom : shared.loss().atoms()) {
                    amounts.add(shared.treaty().paid(Treaty.Side.REINSURER, Math.max(0, atom)));
                }
            }
            for (Law law : laws) {
                double[] atoms = law.atoms();
                if (!Spans.isAllAtoms(atoms, law::survival)) {
                    return OptionalDouble.empty();
                }
                Arrays.stream(atoms).forEach(amounts);
            }
            if ((loss instanceof JointLoss.Compound compound ? compound.claims() : loss)
                    instanceof JointLoss.Table table) {
                table.points().forEach(point -> point.forEach(amounts::add));
            }
        }
        double[] all = Vectors.distinct(amounts.build().toArray());
        OptionalDouble span = Spans.common(all, all[all.length - 1] * 1e-7);
        return span.isPresent() && isAffordable(span.getAsDouble()) ? span : OptionalDouble.empty();
    }

    double finestAffordable() {
        return finest(this::isAffordable);
    }

    /** The span of a quick first pass, whose gap tells which span the tolerance needs. */
    double firstSpan() {
        double extent = extent();
        return Math.max(
                FIRST_COARSENING * finestAffordable(), extent > 0 ? finest(span -> span * FIRST_POINTS >= extent) : 0);
    }

    private double extent() {
        return survivals.values().stream().mapToDouble(Survival::extent).max().orElse(0);
    }

    /** Whether an affordable lattice would leave bounds so far apart that a simulation does better. */
    boolean isTooCoarse() {
        double span = finestAffordable();
        JointLoss loss = model.losses(0);
        double roundings = loss instanceof JointLoss.Compound compound ? Math.max(1, compound.count()) : 1;
        double extent = extent();
        return extent > 0
                && span * roundings * horizons[horizons.length - 1] > WIDEST_GAP * extent
                && exactSpan().isEmpty();
    }

    List<Estimate> estimates(double span, Control control) {
        Map<List<Integer>, List<Survival.Chances>> found = new HashMap<>();
        survivals.forEach((set, survival) -> found.put(
                set,
                (survival.work(span) > 1e6 ? Stream.of(false, true).parallel() : Stream.of(false, true))
                        .map(up -> survival.chances(new Rounding(span, up), control))
                        .toList()));
        List<Estimate> rows = new ArrayList<>();
        for (double horizon : question.horizons()) {
            int h = Arrays.binarySearch(horizons, (int) horizon);
            boolean compound = IntStream.range(0, (int) horizon)
                    .anyMatch(period -> model.losses(period) instanceof JointLoss.Compound);
            double rounding = horizon * (compound ? COMPOUND_ROUNDING : ROUNDING);
            for (String event : question.events()) {
                Interval bounds =
                        h < 0 ? atStart(event) : bounds(event, set -> Objects.requireNonNull(found.get(set)), h);
                double low = Math.max(0, Math.min(1, Math.min(bounds.low(), bounds.high())));
                double high = Math.max(low, Math.min(1, Math.max(bounds.low(), bounds.high())));
                double slack = rounding * sets(event).size();
                rows.add(Estimate.of(capital, horizon, (low + high) / 2, (high - low) / 2 + slack)
                        .forEvent(event)
                        .withBounds(Math.max(0, low - slack), Math.min(1, high + slack)));
            }
        }
        return rows;
    }

    private Interval atStart(String event) {
        double[] capitals = model.capitals(capital);
        boolean enough = IntStream.range(0, risks)
                .allMatch(k -> capitals[k] >= model.risks().get(k).left());
        double value = event.equals(PeriodModel.CONDITIONAL) || (event.equals(PeriodModel.SURVIVAL) && enough) ? 1 : 0;
        return new Interval(value, value);
    }

    /** {@code found} gives a set's chances with losses rounded down, then up. */
    private Interval bounds(String event, Function<List<Integer>, List<Survival.Chances>> found, int h) {
        List<List<Integer>> sets = sets(event);
        List<Survival.Chances> first = found.apply(sets.get(0));
        if (event.equals(PeriodModel.SURVIVAL)) {
            return new Interval(first.get(1).withLeft()[h], first.get(0).withLeft()[h]);
        }
        if (event.equals(PeriodModel.CONDITIONAL)) {
            List<Survival.Chances> given = found.apply(sets.get(1));
            return given.get(1).plain()[h] < 1e-9
                    ? new Interval(0, 1)
                    : new Interval(
                            first.get(1).plain()[h] / given.get(0).plain()[h],
                            first.get(0).plain()[h] / given.get(1).plain()[h]);
        }
        // Inclusion and exclusion, which for a single set is just its own chance.
        int wanted = sets.stream().mapToInt(List::size).min().orElseThrow();
        double[] ruin = {1, 1};
        for (List<Integer> set : sets) {
            double weight = ((set.size() - wanted) % 2 == 0 ? 1 : -1)
                    * CombinatoricsUtils.binomialCoefficientDouble(set.size() - 1, wanted - 1);
            Arrays.setAll(
                    ruin,
                    side -> ruin[side] - weight * found.apply(set).get(side).plain()[h]);
        }
        return new Interval(ruin[0], ruin[1]);
    }
}
