package org.solvent.aggregate;

import org.solvent.numerics.Spans;
import org.solvent.numerics.Vectors;

/** Some atoms of a total, which are read exactly and not from its lattice. Immutable. */
final class HeavyAtoms {
    static final HeavyAtoms NONE = new HeavyAtoms(new double[0], new double[0], new double[0]);

    private final double[] places;
    private final double[] blurred;
    private final double[] massFrom;
    private final double[] firstBelow;
    private final double[] secondBelow;

    /**
     * Takes atoms in any order.
     *
     * @param blurred the masses that they put on the lattice
     */
    HeavyAtoms(double[] amounts, double[] chances, double[] blurred) {
        this.blurred = blurred;
        int[] order = ClaimSize.ascending(amounts);
        places = Vectors.select(amounts, order);
        double[] masses = Vectors.select(chances, order);
        massFrom = new double[places.length + 1];
        firstBelow = new double[places.length + 1];
        secondBelow = new double[places.length + 1];
        for (int k = 0; k < places.length; k++) {
            int down = places.length - 1 - k;
            massFrom[down] = massFrom[down + 1] + masses[down];
            firstBelow[k + 1] = firstBelow[k] + masses[k] * places[k];
            secondBelow[k + 1] = secondBelow[k] + masses[k] * places[k] * places[k];
        }
    }

    int count() {
        return places.length;
    }

    /** Takes them off their grid's tails. */
    void removeFrom(double[] tails, Grid grid) {
        double above = 0;
        for (int k = blurred.length - grid.lead() - 1; blurred.length > 0 && k >= -grid.lead(); k--) {
            int index = k & (tails.length - 1);
            tails[index] -= k < 0 ? above - massFrom[0] : above;
            above += blurred[index];
        }
    }

    /** Their mass above x, or at and above it. */
    double survival(double x, boolean inclusive) {
        return massFrom[Vectors.countBelow(places, x * (1 + (inclusive ? -Spans.GUARD : Spans.GUARD)))];
    }

    /** Their part of E[min(total, x)^order], for an order of 1 or 2. */
    double limitedMoment(double x, int order) {
        int below = Vectors.countBelow(places, x);
        return order == 1 ? firstBelow[below] + x * massFrom[below] : secondBelow[below] + x * x * massFrom[below];
    }

    /** The first atom at or above x; infinite if there is none. */
    double next(double x) {
        int below = Vectors.countBelow(places, x);
        return below < places.length ? places[below] : Double.POSITIVE_INFINITY;
    }
}
