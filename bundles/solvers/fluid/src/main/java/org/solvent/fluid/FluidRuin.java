package org.solvent.fluid;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.PoissonWindow;
import org.solvent.numerics.Vectors;

/**
 * Ruin in one fluid form, in the user's units. Its quantities are E[exp(-δτ) v(J); τ &le; horizon], where J is the claim
 * phase in which the capital runs out. With v = 1 and no discount δ, that is the probability of ruin.
 */
public final class FluidRuin {
    /** Nodes solved together: the usual 40 fit in one batch, and its arrays still fit in the processor's cache. */
    private static final int WIDEST_BATCH = 64;
    /** Complex numbers in one batch: 16 MB for each thread. */
    private static final double BATCH_STORAGE = 1e6;
    /** The cost of a sweep above which two half batches on two cores beat one whole batch. */
    private static final double WORTH_SHARING = 2000;
    /** Capitals inverted together, which bounds the samples that are held. */
    private static final int LEVELS_AT_ONCE = 2_000;
    /** Times and rates are cut to this, so that their squares stay finite. No digit depends on it. */
    private static final double LONGEST = 1e100;

    private final FluidForm form;
    private final SweepPlan plan;
    private final Control control;
    private final DoubleConsumer progress;

    public FluidRuin(FluidForm form, Control control) {
        this(form, control, share -> {});
    }

    /** The same, telling what share of each set of nodes is done. */
    public FluidRuin(FluidForm form, Control control, DoubleConsumer progress) {
        this.progress = progress;
        this.form = form;
        this.plan = new SweepPlan(form);
        this.control = control;
    }

    public FluidForm form() {
        return form;
    }

    /** The discounted probabilities of ruin from ascending capitals. */
    public Bounded[] probabilities(double[] capitals, double horizon, double discount, Accuracy accuracy) {
        if (Double.isInfinite(horizon) && discount == 0 && isRuinCertain()) {
            return certain(form.levels(capitals), Balance.of(form));
        }
        return expectations(capitals, horizon, discount, form.claims().ones(), accuracy);
    }

    /** Whether the premium fails to exceed the claims, wherever the chain ends up. */
    public boolean isRuinCertain() {
        return Balance.of(form).stream().allMatch(balance -> balance.loading() <= balance.loadingError());
    }

    /** The mean of the ruin probability over all horizons up to one. */
    public Bounded[] averageOverHorizons(double[] capitals, double horizon, Accuracy accuracy) {
        double[] levels = form.levels(capitals);
        double time = Math.min(horizon / form.timeUnit(), LONGEST);
        // A quarter of it stays below 1 out to three times the horizon, as the bound on aliasing assumes.
        TimeInversion.Transform transform = (nodes, chosen) -> {
            Samples samples = transform(
                    form.everywhere(nodes),
                    Vectors.select(levels, chosen),
                    form.claims().ones(),
                    false);
            Lanes integrator = new Lanes(nodes.width());
            integrator.setScaled(4 * time, nodes);
            integrator.invert();
            Arrays.stream(samples.values()).forEach(value -> value.setProduct(value, integrator));
            return samples;
        };
        return Arrays.stream(new TimeInversion(transform, time, form.periodicities(), accuracy).invert(levels.length))
                .map(quarter -> quarter.times(4))
                .toArray(Bounded[]::new);
    }

    // A loading within rounding of zero may truly be just above it, which shows only at a vast capital.
    private static Bounded[] certain(double[] levels, List<Balance> balances) {
        double doubt = balances.stream()
                .mapToDouble(balance -> Math.max(0, balance.loading() + balance.loadingError()))
                .max()
                .orElse(0);
        return Arrays.stream(levels)
                .mapToObj(level -> new Bounded(1, 2 * doubt * (1 + level)))
                .toArray(Bounded[]::new);
    }

    /** The general quantity, for a terminal vector v with entries in [0, 1]. */
    public Bounded[] expectations(
            double[] capitals, double horizon, double discount, double[] terminal, Accuracy accuracy) {
        double[] levels = form.levels(capitals);
        double killing = Math.min(discount * form.timeUnit(), LONGEST);
        if (Double.isInfinite(horizon)) {
            return ultimate(levels, killing, terminal);
        }
        double time = Math.min(horizon / form.timeUnit(), LONGEST);
        Bounded[] found = new Bounded[levels.length];
        double anyClaim = time * form.waits().maxRate();
        if (anyClaim < 1e-18) {
            Arrays.fill(found, new Bounded(0, anyClaim));
            return found;
        }
        // Cutting the series short errs alike at every node, so the inversion does not magnify it.
        double lateCut = Arrays.stream(terminal).allMatch(value -> value == 1)
                ? Math.min(1e-8, accuracy.tolerance() / 100)
                : PoissonWindow.LATE_CUT;
        for (int from = 0; from < levels.length; from += LEVELS_AT_ONCE) {
            double[] some = Arrays.copyOfRange(levels, from, Math.min(levels.length, from + LEVELS_AT_ONCE));
            TimeInversion.Transform transform = (nodes, chosen) -> transform(
                    form.everywhere(nodes.shifted(killing)),
                    Vectors.select(some, chosen),
                    terminal,
                    List.of(),
                    lateCut);
            Bounded[] part = new TimeInversion(transform, time, form.periodicities(), accuracy).invert(some.length);
            System.arraycopy(part, 0, found, from, part.length);
        }
        return found;
    }

    private Bounded[] ultimate(double[] levels, double killing, double[] terminal) {
        Samples samples = transform(form.everywhere(Lanes.filled(1, killing)), levels, terminal, killing == 0);
        Bounded[] found = new Bounded[levels.length];
        for (int k = 0; k < found.length; k++) {
            double value = samples.values()[k].re[0];
            double relative = Math.expm1(Math.min(50, 4 * samples.noise()[k][0] + samples.bias()[k]));
            found[k] = new Bounded(value, relative * Math.abs(value) + 1e-30);
        }
        return found;
    }

    /**
     * The transform at any number of nodes, with a killing rate for each wait phase.
     *
     * @param ultimate whether the phases that the chain ends up in have no killing
     */
    public Samples transform(Lanes[] killing, double[] levels, double[] terminal, boolean ultimate) {
        return transform(killing, levels, terminal, ultimate ? Balance.thin(form) : List.of(), PoissonWindow.LATE_CUT);
    }

    private Samples transform(Lanes[] killing, double[] levels, double[] terminal, List<Balance> thin, double lateCut) {
        return inBatches(
                killing[0].width(),
                (from, to) -> new Riccati(plan, slices(killing, from, to), control)
                        .solve(thin)
                        .at(levels, form.start(), terminal, lateCut, control));
    }

    /** E[z^N; ruin] at marks z inside the unit circle, for the number N of claims until ruin. */
    public Samples generatingFunction(Lanes marks, double[] levels) {
        return inBatches(
                marks.width(),
                (from, to) -> new Riccati(plan, form.everywhere(new Lanes(to - from)), control)
                        .marked(marks.slice(from, to))
                        .solve(List.of())
                        .at(levels, form.start(), form.claims().ones(), control));
    }

    private Samples inBatches(int nodes, BiFunction<Integer, Integer, Samples> batchFromTo) {
        // The cut depends on the model alone, so that every machine gives the same digits.
        int widest = (int) Math.max(1, Math.min(WIDEST_BATCH, BATCH_STORAGE / plan.storage()));
        int batches = Math.min(nodes, Math.max((nodes + widest - 1) / widest, plan.cost() > WORTH_SHARING ? 2 : 1));
        AtomicInteger done = new AtomicInteger();
        return Samples.inBatches(nodes, batches, (from, to) -> {
            Samples batch = batchFromTo.apply(from, to);
            progress.accept((double) done.addAndGet(to - from) / nodes);
            return batch;
        });
    }

    private static Lanes[] slices(Lanes[] killing, int from, int to) {
        Lanes[] part = new Lanes[killing.length];
        for (int i = 0; i < part.length; i++) {
            part[i] = i > 0 && killing[i].equals(killing[i - 1]) ? part[i - 1] : killing[i].slice(from, to);
        }
        return part;
    }
}
