package org.solvent.dynamics.scale;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.solvent.api.law.PhaseType;
import org.solvent.dynamics.Surplus;
import org.solvent.numerics.Graphs;
import org.solvent.numerics.Ripples;
import org.solvent.numerics.SparseMatrix;

/**
 * The capital's Laplace exponent κ(s) = sG(s), with the margin G(s) = c + σ²s / 2 - λT(s), for claims whose phases never
 * lead back. T(s) = α(sI - generator)⁻¹1 is then one pass over the phases. For one thread.
 */
final class Exponent {
    final Surplus surplus;
    private final SparseMatrix moves;
    private final double[] initial;
    private final double[] rates;

    /** Each phase comes after those that it leads to. */
    private final int[] order;

    private final double[] re;
    private final double[] im;

    Exponent(Surplus surplus, PhaseType claims) {
        this.surplus = surplus;
        moves = moves(claims);
        initial = claims.initial();
        rates = claims.exits().clone();
        List<int[]> blocks = Graphs.blocks(moves);
        order = new int[rates.length];
        for (int phase = 0; phase < rates.length; phase++) {
            rates[phase] += moves.rowSum(phase);
            order[phase] = blocks.get(rates.length - 1 - phase)[0];
        }
        re = new double[rates.length];
        im = new double[rates.length];
    }

    private static SparseMatrix moves(PhaseType claims) {
        SparseMatrix.Builder builder = new SparseMatrix.Builder(claims.order(), claims.order());
        claims.moves().forEach(move -> builder.add(move.from(), move.to(), move.rate()));
        return builder.build();
    }

    static boolean isAcyclic(PhaseType claims) {
        return Graphs.blocks(moves(claims)).size() == claims.order();
    }

    /** G(s). */
    Complex margin(double sRe, double sIm) {
        Complex tail = resolve(sRe, sIm, false);
        return new Complex(
                surplus.premium() + surplus.diffusion() * sRe - surplus.frequency() * tail.getReal(),
                surplus.diffusion() * sIm - surplus.frequency() * tail.getImaginary());
    }

    /** The claims, for a search for ripples. */
    Ripples.Source source() {
        return new Ripples.Source(
                (sRe, sIm) -> resolve(sRe, sIm, false).negate(),
                surplus.claims()::survival,
                new double[0],
                surplus.claims().mean());
    }

    /** A chain of phases damps every wave that is shorter than its fastest phase. */
    double highestRipple() {
        return 2 * Arrays.stream(rates).max().orElseThrow();
    }

    /** κ'(s). */
    Complex slope(Complex s) {
        Complex margin = margin(s.getReal(), s.getImaginary());
        Complex fall = resolve(s.getReal(), s.getImaginary(), true);
        return margin.add(s.multiply(fall.multiply(surplus.frequency()).add(surplus.diffusion())));
    }

    /** α(sI - generator)⁻¹ times ones or, {@code again}, times the last solution: which gives -T'(s). */
    private Complex resolve(double sRe, double sIm, boolean again) {
        double sumRe = 0;
        double sumIm = 0;
        double rate = Double.NaN;
        double inverseRe = 0;
        double inverseIm = 0;
        for (int phase : order) {
            if (rates[phase] != rate) {
                rate = rates[phase];
                double norm = (sRe + rate) * (sRe + rate) + sIm * sIm;
                inverseRe = (sRe + rate) / norm;
                inverseIm = -sIm / norm;
            }
            double x = again ? re[phase] : 1;
            double y = again ? im[phase] : 0;
            int[] next = moves.columns(phase);
            double[] flows = moves.values(phase);
            for (int k = 0; k < next.length; k++) {
                x += flows[k] * re[next[k]];
                y += flows[k] * im[next[k]];
            }
            re[phase] = x * inverseRe - y * inverseIm;
            im[phase] = x * inverseIm + y * inverseRe;
            sumRe += initial[phase] * re[phase];
            sumIm += initial[phase] * im[phase];
        }
        return new Complex(sumRe, sumIm);
    }

    /** The scale function at zero. With volatility, a capital of zero is ruined at once. */
    double scaleAtZero() {
        return surplus.isVolatile() ? 0 : 1 / surplus.premium();
    }
}
