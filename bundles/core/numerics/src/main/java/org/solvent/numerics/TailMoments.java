package org.solvent.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Integrals of a survival function against Legendre polynomials, over any interval. The function is fitted once, so
 * its atoms and its scales cost the caller nothing. For one thread.
 */
public final class TailMoments {
    /** Exact for a piece's polynomial times one of degree 16. */
    private static final Legendre.Rule CURVED = Legendre.rule(16);
    /** Exact for a constant times a polynomial of degree 17. */
    private static final Legendre.Rule FLAT = Legendre.rule(9);
    /** To rounding, for a constant over less than {@link #NARROW} of the interval. */
    private static final Legendre.Rule SHORT = Legendre.rule(3);

    private static final double NARROW = 1e-4;

    private final List<TailPiece> pieces = new ArrayList<>();
    private final DoubleUnaryOperator survival;
    private final double[] atoms;
    private final double typical;
    private final double relative;
    private final double area;
    private double end;

    /** Takes the arguments of {@link TailTransform#TailTransform}. */
    public TailMoments(DoubleUnaryOperator survival, double[] atoms, double typical, double relative, double area) {
        this.survival = survival;
        this.atoms = atoms.clone();
        this.typical = typical;
        this.relative = relative;
        this.area = area;
    }

    /**
     * ∫ P<sub>n</sub>(t) S(x) dx, as x runs over an interval and t from -1 to 1.
     *
     * @param from zero or more
     * @param count how many degrees, from zero up: at most 17
     */
    public double[] over(double from, double width, int count) {
        double to = from + width;
        while (end <= to) {
            double next = Math.max(typical, 2 * end);
            pieces.addAll(TailFit.of(survival, atoms, end, next, relative, area).pieces);
            end = next;
        }
        double[] moments = new double[count];
        double[] polynomials = new double[count];
        int first = firstEndingAfter(from);
        for (int k = first; k == first || pieces.get(k - 1).to < to; k++) {
            TailPiece piece = pieces.get(k);
            // Measured from the interval's start, so that a narrow one far from zero keeps its width.
            double start = Math.max(0, piece.from - from);
            double length = (piece.to < to ? piece.to - from : width) - start;
            Legendre.Rule rule = !piece.isConstant() ? CURVED : length < NARROW * width ? SHORT : FLAT;
            for (int i = 0; i < rule.points().length; i++) {
                double offset = start + length * (1 + rule.points()[i]) / 2;
                double weight = rule.weights()[i] * length / 2 * piece.at(from + offset);
                if (weight != 0) {
                    Legendre.fill(2 * offset / width - 1, polynomials);
                    Vectors.addScaled(weight, polynomials, moments);
                }
            }
        }
        return moments;
    }

    private int firstEndingAfter(double x) {
        int low = 0;
        int high = pieces.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (pieces.get(middle).to > x) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
