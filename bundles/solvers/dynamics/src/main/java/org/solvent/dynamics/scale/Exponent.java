package org.solvent.dynamics.scale;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.solvent.api.law.PhaseType;
import org.solvent.dynamics.Surplus;
import org.solvent.numerics.Graphs;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Ripples;
import org.solvent.numerics.SparseMatrix;

/**
 * The capital's Laplace exponent κ(s) = sG(s), with the margin G(s) = c + σ²s / 2 - λT(s), for claims whose phases never
 * lead back. T(s) = α(sI - generator)⁻¹1 is then one pass over the phases. For one thread.
 */
final class Exponent {
    /** The nodes that share a pass over the phases. More would push a long law's work out of the cache. */
    private static final int BATCH = 160;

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
        Complex tail = tail(sRe, sIm);
        return new Complex(
                surplus.premium() + surplus.diffusion() * sRe - surplus.frequency() * tail.getReal(),
                surplus.diffusion() * sIm - surplus.frequency() * tail.getImaginary());
    }

    /** G(s) at many nodes. */
    Lanes margins(Lanes nodes) {
        return atNodes(nodes, false).margins();
    }

    /** G(s) and κ'(s) in each lane. */
    record Tangents(Lanes margins, Lanes slopes) {}

    Tangents tangents(Lanes nodes) {
        return atNodes(nodes, true);
    }

    private Tangents atNodes(Lanes nodes, boolean withSlopes) {
        Lanes margins = new Lanes(nodes.width());
        Lanes slopes = new Lanes(nodes.width());
        for (int from = 0; from < nodes.width(); from += BATCH) {
            Lanes batch = nodes.slice(from, Math.min(nodes.width(), from + BATCH));
            Lanes[] phases = new Lanes[order.length];
            Arrays.setAll(phases, phase -> Lanes.filled(batch.width(), 1));
            copy(resolve(batch, phases), margins, from);
            if (withSlopes) {
                // A second solve gives -T'(s).
                copy(resolve(batch, phases), slopes, from);
            }
        }
        margins.setScaled(-surplus.frequency(), margins);
        margins.addScaled(surplus.diffusion(), nodes);
        margins.addReal(surplus.premium());
        slopes.setScaled(surplus.frequency(), slopes);
        slopes.addReal(surplus.diffusion());
        slopes.setProduct(slopes, nodes);
        slopes.addScaled(1, margins);
        return new Tangents(margins, slopes);
    }

    private static void copy(Lanes part, Lanes whole, int from) {
        System.arraycopy(part.re, 0, whole.re, from, part.width());
        System.arraycopy(part.im, 0, whole.im, from, part.width());
    }

    /** Multiplies a vector by (sI - generator)⁻¹ in place, and returns α times it. */
    private Lanes resolve(Lanes nodes, Lanes[] vector) {
        Lanes sum = new Lanes(nodes.width());
        double rate = Double.NaN;
        Lanes inverse = nodes;
        for (int phase : order) {
            if (rates[phase] != rate) {
                rate = rates[phase];
                inverse = nodes.shifted(rate);
                inverse.invert();
            }
            Lanes own = vector[phase];
            int[] next = moves.columns(phase);
            double[] flows = moves.values(phase);
            for (int k = 0; k < next.length; k++) {
                own.addScaled(flows[k], vector[next[k]]);
            }
            own.setProduct(own, inverse);
            if (initial[phase] != 0) {
                sum.addScaled(initial[phase], own);
            }
        }
        return sum;
    }

    /** The claims, for a search for ripples. */
    Ripples.Source source() {
        return new Ripples.Source(
                (sRe, sIm) -> tail(sRe, sIm).negate(),
                surplus.claims()::survival,
                new double[0],
                surplus.claims().mean());
    }

    /** A chain of phases damps every wave that is shorter than its fastest phase. */
    double highestRipple() {
        return 2 * Arrays.stream(rates).max().orElseThrow();
    }

    /** T(s). */
    private Complex tail(double sRe, double sIm) {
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
            double x = 1;
            double y = 0;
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
