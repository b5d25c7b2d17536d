package org.solvent.dynamics.elements;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.solvent.api.law.Law;
import org.solvent.dynamics.Surplus;
import org.solvent.numerics.Vectors;

/** Elements from zero up to a top. They grow with the capital, so that a million claims need few more than ten do. */
final class Mesh {
    /** Over this ratio of capitals, degree 6 holds a power tail to about five digits. */
    private static final double GROWTH = 3;

    /** An atom of this probability bends ruin enough to be worth an end of its own. */
    private static final double HEAVY_ATOM = 0.02;

    /** Among up to this many atoms each gets an end, however light. */
    private static final int FEW_ATOMS = 12;

    /** Ends closer than this, relative to their size, would leave an element that is mostly rounding. */
    private static final double CLOSEST = 1e-7;

    /** The last element shrinks by this factor this many times, to a thousandth of its width. */
    private static final double CLOSING = 6;

    private static final int CLOSING_STEPS = 4;

    private final double[] ends;

    private Mesh(double[] ends) {
        this.ends = ends;
    }

    /** The first mesh. It resolves the claims, the premium of the horizon and the layer that volatility makes at zero. */
    static Mesh of(Surplus surplus, double lookAhead, double top) {
        double finest = Math.min(Math.min(surplus.typicalClaim(), top), surplus.premium() * lookAhead);
        if (surplus.isVolatile()) {
            finest = Math.min(finest, surplus.diffusion() / surplus.premium());
        }
        double[] atoms = surplus.atoms();
        Law claims = surplus.claims();
        DoubleStream kinks = Arrays.stream(atoms)
                .filter(atom -> atoms.length <= FEW_ATOMS
                        || claims.survival(Math.nextDown(atom)) - claims.survival(atom) > HEAVY_ATOM);
        return new Mesh(new double[] {0, top})
                .with(kinks)
                .with(DoubleStream.iterate(finest / 2, end -> end < top / 1.5, end -> end * GROWTH));
    }

    /**
     * A mesh that closes in on its top. Under a barrier, all of ruin hangs on the slope there, which a wide element with
     * a kink in it gets wrong at every degree.
     */
    Mesh closingOnTop() {
        double gap = element(size() - 1).width();
        return with(DoubleStream.iterate(gap / CLOSING, rest -> rest / CLOSING)
                .limit(CLOSING_STEPS)
                .map(rest -> top() - rest));
    }

    /** A mesh that goes on to a higher top. */
    Mesh extended(int elements) {
        return new Mesh(DoubleStream.concat(
                        Arrays.stream(ends),
                        DoubleStream.iterate(top() * GROWTH, end -> end * GROWTH)
                                .limit(elements))
                .toArray());
    }

    /** A mesh with some elements cut in two. The first is cut near zero, where a density may be infinite. */
    Mesh split(IntPredicate chosen) {
        return with(IntStream.range(0, size())
                .filter(chosen)
                .mapToDouble(k -> k == 0 ? ends[1] / GROWTH : Math.sqrt(ends[k]) * Math.sqrt(ends[k + 1])));
    }

    private Mesh with(DoubleStream further) {
        double[] all = ends;
        for (double end : further.boxed().sorted(Comparator.naturalOrder()).toList()) {
            int place = Vectors.countBelow(all, end);
            if (place > 0 && place < all.length && Math.min(end - all[place - 1], all[place] - end) > CLOSEST * end) {
                all = DoubleStream.concat(Arrays.stream(all), DoubleStream.of(end))
                        .sorted()
                        .toArray();
            }
        }
        return new Mesh(all);
    }

    int size() {
        return ends.length - 1;
    }

    double top() {
        return ends[size()];
    }

    Element element(int index) {
        return new Element(ends[index], ends[index + 1]);
    }

    /** The element that holds a capital. An end belongs to the element that starts there. */
    int indexOf(double capital) {
        return Math.min(size(), Vectors.countBelow(ends, Math.nextUp(capital))) - 1;
    }

    /** The number of unknowns at a degree. */
    int unknowns(int degree) {
        return size() * degree + 1;
    }

    /** The place of an element's shape among the unknowns. They run from the top down, so zero capital is last. */
    int place(int element, int shape, int degree) {
        int end = (size() - 1 - element) * degree;
        return shape == 0 ? end + degree : end + shape - 1;
    }
}
