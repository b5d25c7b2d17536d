package org.solvent.bivariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.JointLoss;
import org.solvent.api.model.PeriodModel;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Spans;

/**
 * The chance that some of the risks all survive. The law of the survivors' cumulated losses is carried forward on a
 * lattice and cut at the barriers each period, which is Proposition 2.1 of Castañer, Claramunt and Lefèvre.
 */
final class Survival {
    private final List<JointLoss> losses = new ArrayList<>();
    private final int[] risks;
    /** By period and axis: the most cumulated loss that is survived. */
    private final double[][] barriers;
    /** The same, with the capital that must be left taken off. */
    private final double[][] finalBarriers;
    /** By period and axis: the greatest loss that matters in that period. */
    private final double[][] reaches;

    private final int[] horizons;

    /** The chance of surviving to each horizon, without and with the capital that must be left. */
    record Chances(double[] plain, double[] withLeft) {}

    Survival(PeriodModel model, double[] capitals, int[] chosen, int[] horizons) {
        this.horizons = horizons;
        int periods = horizons[horizons.length - 1];
        // Under one quota share throughout, both parties' losses are multiples of one sum, and one axis will do.
        Optional<Treaty> proportional = commonQuotaShare(model, periods);
        risks = proportional.isPresent() ? new int[] {0} : chosen;
        barriers = new double[periods][risks.length];
        finalBarriers = new double[periods][risks.length];
        reaches = new double[periods][];
        double[] funds = capitals.clone();
        IdentityHashMap<JointLoss, double[]> known = new IdentityHashMap<>();
        IdentityHashMap<JointLoss, JointLoss> whole = new IdentityHashMap<>();
        for (int period = 0; period < periods; period++) {
            Arrays.fill(barriers[period], Double.POSITIVE_INFINITY);
            Arrays.fill(finalBarriers[period], Double.POSITIVE_INFINITY);
            for (int k = 0; k < chosen.length; k++) {
                PeriodModel.Risk risk = model.risks().get(chosen[k]);
                funds[chosen[k]] += risk.premium(period);
                double share =
                        proportional.isPresent() ? proportional.get().share(JointLoss.Shared.side(chosen[k])) : 1;
                int axis = proportional.isPresent() ? 0 : k;
                barriers[period][axis] = Math.min(barriers[period][axis], funds[chosen[k]] / share);
                finalBarriers[period][axis] =
                        Math.min(finalBarriers[period][axis], (funds[chosen[k]] - risk.left()) / share);
            }
            JointLoss loss = proportional.isEmpty()
                    ? model.losses(period)
                    : whole.computeIfAbsent(
                            model.losses(period),
                            own -> new JointLoss.Independent(List.of(((JointLoss.Shared) own).loss())));
            losses.add(loss);
            reaches[period] = known.computeIfAbsent(
                    loss,
                    own -> Arrays.stream(risks)
                            .mapToDouble(risk -> reach(own, risk))
                            .toArray());
        }
    }

    private static Optional<Treaty> commonQuotaShare(PeriodModel model, int periods) {
        Set<Double> shares = IntStream.range(0, periods)
                .mapToObj(period -> model.losses(period) instanceof JointLoss.Shared shared
                        ? shared.treaty().share(Treaty.Side.INSURER)
                        : Double.NaN)
                .collect(Collectors.toSet());
        return shares.stream()
                .filter(share -> shares.size() == 1 && share > 0 && share < 1)
                .map(Treaty::quotaShare)
                .findFirst();
    }

    private static double reach(JointLoss loss, int risk) {
        if (loss instanceof JointLoss.Shared shared) {
            return shared.treaty()
                    .paid(JointLoss.Shared.side(risk), Math.max(0, shared.loss().quantile(1)));
        }
        if (loss instanceof JointLoss.Independent independent) {
            return Math.max(0, independent.margins().get(risk).quantile(1));
        }
        return loss instanceof JointLoss.Table table
                ? table.points().stream().mapToDouble(point -> point.get(risk)).reduce(0, Math::max)
                : Double.POSITIVE_INFINITY;
    }

    /** By period and axis, the number of lattice points that survivors can be on. */
    private double[][] sizes(double span) {
        double[][] sizes = new double[barriers.length][risks.length];
        for (int period = 0; period < sizes.length; period++) {
            for (int axis = 0; axis < risks.length; axis++) {
                double before = period == 0 ? 1 : sizes[period - 1][axis];
                sizes[period][axis] = Math.min(
                        Spans.floor(barriers[period][axis], span) + 1,
                        before + Spans.ceiling(reaches[period][axis], span));
            }
        }
        return sizes;
    }

    /** The longest stretch of money along any axis. */
    double extent() {
        return Arrays.stream(barriers).flatMapToDouble(Arrays::stream).max().orElse(0);
    }

    /** The most numbers held at once. */
    double storage(double span) {
        double[][] sizes = sizes(span);
        double most = 0;
        for (int period = 0; period < sizes.length; period++) {
            boolean compound = losses.get(period) instanceof JointLoss.Compound;
            double[] own = sizes[compound ? sizes.length - 1 : period];
            most = Math.max(
                    most,
                    compound
                            ? 7 * padded(own)
                            : 2 * product(own) + 24 * Arrays.stream(own).sum());
        }
        return most;
    }

    private static double product(double[] sizes) {
        return Arrays.stream(sizes).reduce(1, (a, b) -> a * b);
    }

    private static double padded(double[] sizes) {
        return product(Arrays.stream(sizes)
                .map(size -> Math.scalb(2.0, Math.getExponent(2 * size)))
                .toArray());
    }

    /** About the multiplications of one pass. */
    double work(double span) {
        double[][] sizes = sizes(span);
        double[] largest = sizes[sizes.length - 1];
        double work = 0;
        for (int period = 0; period < sizes.length; period++) {
            JointLoss loss = losses.get(period);
            boolean fresh = period == 0 || !isSame(loss, losses.get(period - 1));
            double cells = product(sizes[period]);
            double longest = Arrays.stream(sizes[period]).max().orElseThrow();
            if (loss instanceof JointLoss.Compound compound) {
                work += padded(largest)
                        * 8
                        * Math.log(padded(largest))
                        * (1 + (fresh ? CompoundStep.squarings(compound.count()) : 0));
            } else if (loss instanceof JointLoss.Table table) {
                work += cells * Math.min(cells, table.points().size());
            } else {
                boolean staircase = risks.length > 1
                        && loss instanceof JointLoss.Shared shared
                        && shared.treaty().isQuotaShare();
                work += cells * (staircase ? 2 * longest : (risks.length + 1) * Segment.costPerPoint(longest, longest))
                        + (fresh ? 500 * Arrays.stream(largest).sum() : 0);
            }
        }
        return work;
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two tables entry by entry would cost more than it saves.
    private static boolean isSame(JointLoss a, JointLoss b) {
        return a == b;
    }

    Chances chances(Rounding rounding, Control control) {
        int[][] sizes =
                Arrays.stream(sizes(rounding.span())).map(Survival::whole).toArray(int[][]::new);
        Chances chances = new Chances(new double[horizons.length], new double[horizons.length]);
        Box box = Box.origin(risks.length);
        Step step = new SegmentStep(List.of());
        for (int period = 0; period < sizes.length; period++) {
            if (period == 0 || !isSame(losses.get(period), losses.get(period - 1))) {
                step = rounding.step(losses.get(period), risks, sizes[sizes.length - 1], control);
            }
            int h = Arrays.binarySearch(horizons, period + 1);
            if (h >= 0) {
                int[] own = sizes[period];
                double[] limits = finalBarriers[period];
                int[] tighter = whole(IntStream.range(0, own.length)
                        .mapToDouble(axis ->
                                Math.max(0, Math.min(own[axis], Spans.floor(limits[axis], rounding.span()) + 1)))
                        .toArray());
                chances.plain()[h] = step.survivors(box, own, control);
                chances.withLeft()[h] =
                        Arrays.equals(tighter, own) ? chances.plain()[h] : step.survivors(box, tighter, control);
            }
            if (period + 1 < sizes.length) {
                box = step.apply(box, sizes[period], control);
            }
        }
        return chances;
    }

    private static int[] whole(double[] sizes) {
        return Arrays.stream(sizes).mapToInt(size -> (int) size).toArray();
    }
}
