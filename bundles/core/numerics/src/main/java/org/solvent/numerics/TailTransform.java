package org.solvent.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;

/**
 * T(s) = ∫ exp(-sx) S(x) dx at any complex s with a positive real part, for a survival function S that is known only on
 * the real line. The law's own transform is 1 - sT(s). For one thread.
 *
 * <p>S is fitted by polynomials, one doubling of the amount after another and only as far as is asked for, and the fit
 * is transformed exactly. So the values are those of one analytic function, to rounding: an inversion magnifies the
 * rounding, but not the error of the fit. A value takes a microsecond or two, whatever s is.
 */
public final class TailTransform {
    final DoubleUnaryOperator survival;
    final double[] atoms;
    final double typical;

    private final double relative;
    private final double area;
    private final List<Octave> octaves = new ArrayList<>();
    /** The moments of all the octaves so far, with the last one's end as the unit. */
    private final double[] moments = new double[TailSum.TERMS];

    private long effort;

    /**
     * The fit from zero up to an amount.
     *
     * @param integral of the fit, which should be the law's mean limited to the end
     * @param relativeError the largest error relative to S, where the pieces are that good
     * @param areaError the area between the fit and S, over the other pieces
     */
    public record Fit(double end, double integral, double relativeError, double areaError) {}

    /**
     * @param lostDigits what rounding has dropped from the fit's integral
     * @param head the Taylor coefficients of the transform of all up to the end, less the integral
     */
    private record Octave(TailCluster cluster, Fit fit, double lostDigits, double[] head, boolean last) {}

    /**
     * Creates the transform. Each piece of the fit meets one of the two accuracies, unless S is too noisy for that.
     *
     * @param atoms where S jumps, ascending. Other jumps, and kinks, are found at some cost.
     * @param typical a positive amount of about the law's size
     * @param relative the error allowed relative to S, from 1e-13 up
     * @param area the area allowed between a piece and S, above zero
     */
    public TailTransform(DoubleUnaryOperator survival, double[] atoms, double typical, double relative, double area) {
        this.survival = survival;
        this.atoms = atoms.clone();
        this.typical = typical;
        this.relative = relative;
        this.area = area;
        extend(new Fit(0, 0, 0, 0), 0);
    }

    private void extend(Fit before, double lostBefore) {
        double end = Math.max(typical, 2 * before.end());
        TailFit fit = TailFit.of(survival, atoms, before.end(), end, relative, area);
        for (int k = 0; k < moments.length; k++) {
            moments[k] = Math.scalb(moments[k], -k - 1);
        }
        double integral = before.integral();
        double lost = lostBefore;
        for (TailPiece piece : fit.pieces) {
            piece.addMoments(0, end, moments);
            double part = piece.integral();
            double sum = integral + part;
            lost += integral >= part ? integral - sum + part : part - sum + integral;
            integral = sum;
        }
        double[] head = TailSum.overFactorials(moments);
        head[0] = 0;
        octaves.add(new Octave(
                new TailCluster(fit.pieces),
                new Fit(
                        end,
                        integral,
                        Math.max(before.relativeError(), fit.relativeError),
                        before.areaError() + fit.areaError),
                lost,
                head,
                survival.applyAsDouble(end) == 0 || Double.isInfinite(4 * end)));
    }

    /** The last octave that matters at a real part, which is fitted now if need be. */
    private int lastOctave(double realPart) {
        int needed = Math.max(0, Math.getExponent(TailSum.FADED / realPart / typical) + 1);
        for (Octave top = octaves.get(octaves.size() - 1);
                octaves.size() <= needed && !top.last();
                top = octaves.get(octaves.size() - 1)) {
            extend(top.fit(), top.lostDigits());
        }
        return Math.min(needed, octaves.size() - 1);
    }

    /** The fit as far as it matters to points with at least a given positive real part. */
    public Fit fitFor(double realPart) {
        return octaves.get(lastOctave(realPart)).fit();
    }

    /**
     * level - T(s), at s = re + i × im. It keeps its digits where T(s) is near the level, as it is when the level is the
     * premium for each claim and the book is large.
     */
    public Complex shortOf(double level, double re, double im) {
        TailSum sum = new TailSum(re, im);
        int last = lastOctave(re);
        int inHead = Math.max(-1, Math.min(last, Math.getExponent(TailSum.RADIUS / sum.modulus / typical)));
        double left = level;
        if (inHead >= 0) {
            Octave head = octaves.get(inHead);
            left = level - head.fit().integral() - head.lostDigits();
            sum.addTaylor(head.head(), 0, head.fit().end());
        }
        for (int octave = inHead + 1; octave <= last; octave++) {
            octaves.get(octave).cluster().addTransform(sum);
        }
        effort += sum.effort;
        return new Complex(left - sum.re, -sum.im);
    }

    /** The series summed so far, each in about 0.1 µs: a measure of work that is the same on every machine. */
    public long effort() {
        return effort;
    }
}
