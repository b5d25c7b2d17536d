package org.solvent.aggregate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.solvent.api.law.Law;
import org.solvent.numerics.Vectors;

/** The law of a claim, with its atoms held apart from its continuous part. For one thread. */
final class ClaimSize {
    /** An atom's mass is read this far either side of it, since a law's own rounding may have moved it. */
    private static final double BESIDE = 1e-14;

    /** What rounding can leave of 1 after a million atoms are taken away. */
    private static final double NO_MASS = 1e-12;

    /** A difference below this share of its terms has lost too many digits. */
    private static final double CANCELLED = 1e-4;

    /** A tail that still counts after this many octaves is heavy, and a difference of moments serves. */
    private static final int MOST_OCTAVES = 100;

    private static final double SETTLED = 1e-15;

    /** Claims whose quartiles are nearer than this share of their median add up to a total with a peak for each count. */
    private static final double NARROW = 0.25;

    private static final int NARROW_POINTS = 16;

    private final double[] places;
    private final double[] masses;
    private final double[] massFrom;
    private final @Nullable Continuous continuous;

    /**
     * The part that is not atoms.
     *
     * @param spread the distance between the law's quartiles
     * @param narrowPoints where that is narrow, some quantiles, which stand for it as if they were atoms
     */
    record Continuous(Law law, SurvivalCurve curve, double spread, double[] narrowPoints) {}

    private ClaimSize(double[] places, double[] masses, @Nullable Law law) {
        this.places = places;
        this.masses = masses;
        massFrom = new double[places.length + 1];
        for (int k = places.length - 1; k >= 0; k--) {
            massFrom[k] = massFrom[k + 1] + masses[k];
        }
        continuous = law == null || law.survival(0) - atomsAbove(0) < NO_MASS ? null : continuousPart(law);
    }

    static ClaimSize of(Law law) {
        double[] places = Arrays.stream(law.atoms()).filter(atom -> atom > 0).toArray();
        double[] masses = new double[places.length];
        double counted = 0;
        for (int k = 0; k < places.length; k++) {
            double before = Math.max(counted, places[k] * (1 - BESIDE));
            counted = places[k] * (1 + BESIDE);
            masses[k] = law.survival(before) - law.survival(counted);
        }
        return new ClaimSize(places, masses, law);
    }

    /** Amounts of zero or more, in any order, with masses that need not add up to 1. */
    static ClaimSize ofAtoms(double[] amounts, double[] masses) {
        int[] order = ascending(amounts);
        return new ClaimSize(Vectors.select(amounts, order), Vectors.select(masses, order), null);
    }

    /** The indices of some amounts, in the order of the amounts. */
    static int[] ascending(double[] amounts) {
        double[] sorted = amounts.clone();
        Arrays.sort(sorted);
        int[] order = new int[amounts.length];
        int[] equalSoFar = new int[amounts.length];
        for (int k = 0; k < amounts.length; k++) {
            int first = Vectors.countBelow(sorted, amounts[k]);
            order[first + equalSoFar[first]++] = k;
        }
        return order;
    }

    private Continuous continuousPart(Law law) {
        double positive = law.survival(0);
        double median = law.quantile(1 - positive / 2);
        double spread = law.quantile(1 - positive / 4) - law.quantile(1 - positive * 3 / 4);
        double[] points = new double[spread < NARROW * median ? NARROW_POINTS : 0];
        Arrays.setAll(points, k -> law.quantile(1 - positive * (k + 0.5) / NARROW_POINTS));
        return new Continuous(
                law, new SurvivalCurve(x -> law.survival(x) - atomsAbove(x), law, median), spread, points);
    }

    @Nullable
    Continuous continuous() {
        return continuous;
    }

    private int atomsUpTo(double x) {
        return Vectors.countBelow(places, Math.nextUp(x));
    }

    private double atomsAbove(double x) {
        return massFrom[atomsUpTo(x)];
    }

    /** The mass above x. */
    double survival(double x) {
        return atomsAbove(x) + (continuous == null ? 0 : continuous.curve().at(x));
    }

    /** Gives the atoms in (from, to], ascending. */
    void forEachAtom(double from, double to, Panel.Points points) {
        for (int k = atomsUpTo(from); k < places.length && places[k] <= to; k++) {
            points.accept(places[k], masses[k]);
        }
    }

    /** E[((X - from)⁺)^order] over the continuous part, for an order of 1 or 2. It may be infinite. */
    double excessMoment(Continuous part, double from, int order) {
        double whole = part.law().moment(order);
        if (Double.isInfinite(whole)) {
            return whole;
        }
        double atoms = 0;
        for (int k = 0; k < places.length; k++) {
            atoms += masses[k] * (order == 1 ? places[k] : places[k] * places[k]);
        }
        double below = part.curve().integral(0, from, 0, x -> order == 1 ? 1 : 2 * x);
        double difference = whole - atoms - below - (order == 1 ? 0 : 2 * from * excessMoment(part, from, 1));
        if (difference > CANCELLED * whole || from == 0) {
            return Math.max(0, difference);
        }
        double sum = 0;
        double start = from;
        for (int octave = 0; octave < MOST_OCTAVES; octave++, start *= 2) {
            double piece = part.curve().integral(start, 2 * start, 0, x -> order == 1 ? 1 : 2 * (x - from));
            sum += piece;
            if (piece <= SETTLED * sum) {
                return Math.max(0, sum);
            }
        }
        return Math.max(sum, difference);
    }
}
