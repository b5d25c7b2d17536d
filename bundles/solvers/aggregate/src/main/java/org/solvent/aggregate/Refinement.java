package org.solvent.aggregate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.solvent.numerics.Bounded;

/** Halves a lattice's span until some figures settle, and adds to their errors what the last changes suggest. */
final class Refinement {
    /** Where the error falls like the span, it equals the last change. */
    private static final double SAFETY = 1.5;

    /** One small change may be chance, so this share of the one before it counts too. */
    private static final double EARLIER = 0.25;

    /** Two ratios of changes in a row below this show the sixth order of a smooth law, which leaves far less. */
    private static final double FAST = 1.0 / 24;

    /** Changes that shrink more slowly than this are taken for rounding, not for a slow approach. */
    private static final double SLOWEST = 0.9;

    /** Two ratios of changes in a row within this share of a quarter are no accident. */
    private static final double NEARLY = 0.2;

    /** A greater share of the value may be roughness that a finer lattice resolves, even if it has not yet fallen. */
    private static final double SMALL = 3e-5;

    private static final int FEWEST_LEVELS = 3;

    private final double tolerance;
    private final IntPredicate affordable;

    /**
     * Sets the aim.
     *
     * @param tolerance a share of each value
     * @param affordable whether a level may be computed, now that those before it have been
     */
    Refinement(double tolerance, IntPredicate affordable) {
        this.tolerance = tolerance;
        this.affordable = affordable;
    }

    Refinement loosened(double factor) {
        return new Refinement(factor * tolerance, affordable);
    }

    /**
     * Refines one figure.
     *
     * @param floor an error that is small enough whatever the value
     */
    Bounded of(double floor, IntFunction<Bounded> figure) {
        return ofAll(floor, level -> new Bounded[] {figure.apply(level)})[0];
    }

    Bounded[] ofAll(double floor, IntFunction<Bounded[]> figures) {
        List<Bounded[]> levels = new ArrayList<>();
        while (true) {
            levels.add(figures.apply(levels.size()));
            if (levels.size() >= FEWEST_LEVELS) {
                Bounded[] judged = new Bounded[levels.get(0).length];
                boolean settled = true;
                for (int k = 0; k < judged.length; k++) {
                    int figure = k;
                    List<Bounded> sequence =
                            levels.stream().map(level -> level[figure]).toList();
                    judged[k] = judge(sequence);
                    double aim = Math.max(floor, tolerance * Math.abs(judged[k].value()));
                    settled &= judged[k].error() <= aim || isDownToRounding(sequence, judged[k]);
                }
                if (settled || !affordable.test(levels.size())) {
                    return judged;
                }
            }
        }
    }

    /** Whether the error is small, and mostly one that the levels state alike, so that no finer one can lower it. */
    private static boolean isDownToRounding(List<Bounded> levels, Bounded judged) {
        double own = levels.get(levels.size() - 1).error();
        return judged.error() < SMALL * Math.abs(judged.value())
                && judged.error() < 2 * own
                && own
                        > SLOWEST
                                * Math.max(
                                        levels.get(levels.size() - 2).error(),
                                        levels.get(levels.size() - 3).error());
    }

    private static Bounded judge(List<Bounded> levels) {
        int last = levels.size() - 1;
        Bounded now = levels.get(last);
        if (Double.isInfinite(now.value())) {
            return Bounded.exact(now.value());
        }
        double change = now.value() - levels.get(last - 1).value();
        double before = levels.get(last - 1).value() - levels.get(last - 2).value();
        double earlier = last < 3
                ? 0
                : levels.get(last - 2).value() - levels.get(last - 3).value();
        if (isQuarter(change / before) && isQuarter(before / earlier)) {
            // The error goes as the span squared, as a layer's lattice makes it. Richardson's step removes that.
            double remaining = remaining((4 * change - before) / 3, (4 * before - earlier) / 3);
            return new Bounded(
                    now.value() + change / 3,
                    (4 * now.error() + levels.get(last - 1).error()) / 3 + Math.min(remaining, Math.abs(change)));
        }
        boolean fast = Math.abs(change) < FAST * Math.abs(before) && Math.abs(before) < FAST * Math.abs(earlier);
        return new Bounded(now.value(), now.error() + (fast ? FAST * Math.abs(before) : remaining(change, before)));
    }

    private static boolean isQuarter(double ratio) {
        return Math.abs(4 * ratio - 1) < NEARLY;
    }

    /** What a sequence may still move, after its last two changes. */
    private static double remaining(double change, double before) {
        double ratio = change == 0 ? 0 : Math.min(SLOWEST, Math.abs(change / before));
        return SAFETY * Math.max(Math.abs(change) * Math.max(1, ratio / (1 - ratio)), EARLIER * Math.abs(before));
    }
}
