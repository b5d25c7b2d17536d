package org.solvent.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Cuts a survival function on one interval into pieces: at its atoms, and by halving wherever a polynomial misses. */
final class TailFit {
    /** A law that is noisy, or has many undeclared atoms, would be halved for ever. It is fitted more loosely instead. */
    private static final int MOST_HALVINGS = 2048;

    private static final double LOOSENING = 100;
    /** The noise of a survival function that is computed as one less the distribution function. */
    private static final double NOISE = 1e-15;
    /** A constant errs to one side, so it is allowed only this share of a polynomial's error. */
    private static final double CONSTANT_SHARE = 1e-3;
    /** A density is often infinite at zero, so the first piece shrinks faster than by halves. */
    private static final double FIRST_CUT = 0.25;

    final List<TailPiece> pieces = new ArrayList<>();
    /** The largest error relative to the survival function, among the pieces that were accepted for that. */
    double relativeError;
    /** The area between the fit and the function, over the other pieces. */
    double areaError;

    private final DoubleUnaryOperator survival;
    private final double relative;
    private final double area;
    private int halvings;

    private TailFit(DoubleUnaryOperator survival, double relative, double area) {
        this.survival = survival;
        this.relative = relative;
        this.area = area;
    }

    /** Each piece meets either the relative accuracy or the area. The atoms are ascending. */
    static TailFit of(
            DoubleUnaryOperator survival, double[] atoms, double from, double to, double relative, double area) {
        TailFit fit = new TailFit(survival, relative, area);
        double start = from;
        for (int k = Vectors.countBelow(atoms, Math.nextUp(from)); start < to; k++) {
            double end = k < atoms.length ? Math.min(to, atoms[k]) : to;
            if (end > start) {
                fit.add(start, end, survival.applyAsDouble(start), survival.applyAsDouble(Math.nextDown(end)));
                start = end;
            }
        }
        return fit.halvings <= MOST_HALVINGS ? fit : of(survival, atoms, from, to, relative, area * LOOSENING);
    }

    private void add(double from, double to, double first, double last) {
        double width = to - from;
        double cut = from + width * (from == 0 ? FIRST_CUT : 0.5);
        if (!Double.isFinite(first - last)) {
            throw new ArithmeticException("the survival function is not a number between " + from + " and " + to);
        }
        if (Math.abs(first - last) * width <= CONSTANT_SHARE * area || cut <= from || cut >= to) {
            pieces.add(TailPiece.constant(from, to, (first + last) / 2));
            areaError += Math.abs(first - last) * width / 2;
            return;
        }
        TailPiece piece = TailPiece.sampled(from, to, survival);
        double residual = piece.residual(first, last);
        if (residual <= relative * first) {
            pieces.add(piece);
            relativeError = Math.max(relativeError, residual / first);
        } else if (residual * width <= area || residual <= NOISE) {
            pieces.add(piece);
            areaError += residual * width;
        } else if (++halvings <= MOST_HALVINGS) {
            double between = survival.applyAsDouble(cut);
            add(from, cut, first, between);
            add(cut, to, between, last);
        }
    }
}
