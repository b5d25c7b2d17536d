package org.solvent.bivariate;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.solvent.api.law.Law;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.JointLoss;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Spans;
import org.solvent.numerics.Vectors;

/** Puts a period's losses on the lattice, with each risk's loss rounded down, or each rounded up. */
record Rounding(double span, boolean up) {
    private static final int CHECK_EVERY = 256;

    /** The step for some of the risks, on boxes of at most the given sizes. */
    Step step(JointLoss loss, int[] risks, int[] sizes, Control control) {
        IntStream axes = IntStream.range(0, risks.length);
        if (loss instanceof JointLoss.Shared shared) {
            return SegmentStep.comonotone(axes.mapToObj(axis -> tail(
                            shared.loss(), shared.treaty(), JointLoss.Shared.side(risks[axis]), sizes[axis], control))
                    .toList());
        }
        if (loss instanceof JointLoss.Independent independent) {
            List<Step> margins = axes.mapToObj(
                            axis -> margin(independent.margins().get(risks[axis]), axis, sizes, control))
                    .toList();
            return (before, after, watcher) -> {
                Box box = before;
                for (int axis = 0; axis < after.length; axis++) {
                    int[] grown = box.sizes().clone();
                    grown[axis] = after[axis];
                    box = margins.get(axis).apply(box, grown, watcher);
                }
                return box;
            };
        }
        if (loss instanceof JointLoss.Compound compound) {
            Box claim = new SegmentStep(points(compound.claims(), risks, sizes))
                    .apply(Box.origin(risks.length), sizes, control);
            return new CompoundStep(compound.count(), claim, control);
        }
        return new SegmentStep(points((JointLoss.Table) loss, risks, sizes));
    }

    private Step margin(Law law, int axis, int[] sizes, Control control) {
        double[] tail = tail(law, Treaty.quotaShare(1), Treaty.Side.INSURER, sizes[axis], control);
        double[] weights = new double[tail.length];
        Arrays.setAll(weights, k -> (k == 0 ? 1 : tail[k - 1]) - tail[k]);
        return new SegmentStep(List.of(new Segment(new int[sizes.length], axis, weights)));
    }

    /** P(what a side pays is rounded to k spans or more), for k from 1 to the size. */
    private double[] tail(Law loss, Treaty treaty, Treaty.Side side, int size, Control control) {
        double[] atoms = loss.atoms();
        double[] tail = new double[size];
        Arrays.setAll(tail, k -> {
            if (k % CHECK_EVERY == 0) {
                control.checkpoint();
            }
            double greatest = greatestLoss(treaty, side, (up ? k : k + 1) * span, atoms);
            return Double.isInfinite(greatest)
                    ? 0
                    : Math.max(0, Math.min(1, loss.survival(greatest) + (up ? 1 : -1) * loss.survivalError(greatest)));
        });
        // A law's own error can make the tail rise. A bound at one point holds on one side of it, which puts that
        // right.
        for (int k = 1; k < size; k++) {
            if (up) {
                tail[k] = Math.min(tail[k], tail[k - 1]);
            } else {
                tail[size - 1 - k] = Math.max(tail[size - 1 - k], tail[size - k]);
            }
        }
        return tail;
    }

    /**
     * The loss at which a side's payment passes a lattice point. A guard puts an atom that lies on the point on its own
     * side of it. Elsewhere the guard would move probability across the point, and so spoil the bound.
     */
    private double greatestLoss(Treaty treaty, Treaty.Side side, double point, double[] atoms) {
        double below = treaty.greatestLoss(side, point * (1 - Spans.GUARD));
        double above = treaty.greatestLoss(side, point * (1 + Spans.GUARD));
        // A layer makes an atom of its own, where the greatest loss leaps.
        boolean atAtom = above > below * (1 + 4 * Spans.GUARD)
                || Vectors.countBelow(atoms, below) < Vectors.countBelow(atoms, above);
        return !atAtom ? treaty.greatestLoss(side, point) : up ? above : below;
    }

    private List<Segment> points(JointLoss.Table table, int[] risks, int[] sizes) {
        Map<List<Integer>, Double> merged = new LinkedHashMap<>();
        for (int k = 0; k < table.points().size(); k++) {
            List<Double> point = table.points().get(k);
            List<Integer> rounded = IntStream.range(0, risks.length)
                    .mapToObj(axis -> {
                        double amount = Math.max(0, point.get(risks[axis]));
                        return (int)
                                Math.min(sizes[axis], up ? Spans.ceiling(amount, span) : Spans.floor(amount, span));
                    })
                    .toList();
            merged.merge(rounded, table.weights().get(k), Double::sum);
        }
        return merged.entrySet().stream()
                .map(entry -> new Segment(
                        entry.getKey().stream().mapToInt(Integer::intValue).toArray(),
                        risks.length - 1,
                        new double[] {entry.getValue()}))
                .toList();
    }
}
