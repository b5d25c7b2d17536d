package org.solvent.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Richardson's extrapolation to a step of zero, for values whose error is a power series in the step. */
public final class Extrapolation {
    private static final int WINDOW = 7;
    /** If the error falls only like the step's square root, it is about five times the last change. */
    private static final double SAFETY = 6;

    private final List<Double> steps = new ArrayList<>();
    private final List<Bounded> values = new ArrayList<>();
    private final List<Bounded> limits = new ArrayList<>();

    /** 2, 3, 4, 6, 8, 12, ...: Bulirsch's sequence, which keeps the weights small without growing fast. */
    public static int count(int index) {
        return (2 + index % 2) << (index / 2);
    }

    /** Adds the value at a smaller step than any before. */
    public void add(double step, Bounded value) {
        steps.add(step);
        values.add(value);
        Bounded limit = Bounded.exact(0);
        int from = Math.max(0, steps.size() - WINDOW);
        for (int i = from; i < steps.size(); i++) {
            double weight = 1;
            for (int j = from; j < steps.size(); j++) {
                weight *= i == j ? 1 : steps.get(j) / (steps.get(j) - steps.get(i));
            }
            limit = limit.plus(values.get(i).times(weight));
        }
        limits.add(limit);
    }

    /** The limit. Its error is infinite until four values have been added. */
    public Bounded limit() {
        int last = limits.size() - 1;
        Bounded limit = limits.get(last);
        if (last < 3) {
            return new Bounded(limit.value(), Double.POSITIVE_INFINITY);
        }
        // One small change may be chance, so the one before it counts too.
        double change = Math.max(
                Math.abs(limit.value() - limits.get(last - 1).value()),
                Math.abs(limits.get(last - 1).value() - limits.get(last - 2).value()));
        return new Bounded(limit.value(), limit.error() + SAFETY * change);
    }

    /**
     * Extrapolates several quantities over {@link #count} until all are good enough or the next count is too large.
     *
     * @param valuesAt the quantities at a step of 1 / count
     */
    public static Bounded[] over(
            IntFunction<Bounded[]> valuesAt, IntPredicate affordable, Predicate<Bounded> goodEnough) {
        List<Extrapolation> each = new ArrayList<>();
        Bounded[] best = {};
        for (int index = 0;
                index < 4
                        || (affordable.test(count(index))
                                && !Arrays.stream(best).allMatch(goodEnough));
                index++) {
            Bounded[] now = valuesAt.apply(count(index));
            best = new Bounded[now.length];
            for (int k = 0; k < now.length; k++) {
                if (index == 0) {
                    each.add(new Extrapolation());
                }
                each.get(k).add(1.0 / count(index), now[k]);
                best[k] = Double.isFinite(now[k].value()) ? each.get(k).limit() : now[k];
            }
        }
        return best;
    }
}
