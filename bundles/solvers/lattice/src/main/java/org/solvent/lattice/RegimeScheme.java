package org.solvent.lattice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.solvent.numerics.Fourier;
import org.solvent.numerics.LaneLu;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Spans;
import org.solvent.numerics.SparseMatrix;

/**
 * The scheme for several states. The circle encloses all the poles, and they cancel exactly when d has no term in
 * 1 / w. That is a linear condition on φ(0), so no root need be found.
 */
final class RegimeScheme extends Scheme {
    private static final double DAMPING = 18;
    private static final int CHUNK = 256;

    private final List<Lanes> claims;
    private final LaneLu.Shape shape;

    RegimeScheme(Market market, double span, double[] capitals, double realPart) {
        super(
                market,
                span,
                Circle.of(
                        Fourier.sizeFor((int) length(market, span, capitals, realPart)),
                        span * tilt(market, capitals, realPart)),
                capitals);
        Map<List<Object>, Lanes> known = new HashMap<>();
        claims = market.bands.stream()
                .map(band -> known.computeIfAbsent(List.of(band.law(), band.threshold()), key -> {
                    Lanes values = circle.transform(Spans.spreadTail(band.limitedMean(), span, circle.size()));
                    values.setProduct(values, circle.oneLess());
                    return values;
                }))
                .toList();
        BitSet[] pattern = new BitSet[market.size()];
        Arrays.setAll(pattern, state -> new BitSet());
        Stream.concat(Stream.of(market.moves), market.bands.stream().map(Market.Band::rates))
                .forEach(rates -> rates.forEach((from, to, rate) -> pattern[from].set(to)));
        shape = new LaneLu.Shape(pattern);
    }

    // Halfway to the nearest pole, unless undoing that much tilt at the capital would cost too many digits.
    private static double tilt(Market market, double[] capitals, double realPart) {
        return Math.min(0.45 * realPart / market.highestPremium(), 8 / capitals[capitals.length - 1]);
    }

    static double length(Market market, double span, double[] capitals, double realPart) {
        return Math.max(CHUNK, DAMPING / tilt(market, capitals, realPart) / span);
    }

    @Override
    Solution solve(Complex node) {
        int size = market.size();
        // The right side is linear in φ(0): one column for each of its entries, and a last that is free of it.
        Lanes[] fromStart = Lanes.array(size + 1, circle.size());
        DMatrixRMaj residues = new DMatrixRMaj(2 * size, 2 * size + 1);
        LaneLu system = new LaneLu(shape, CHUNK);
        Lanes[] column = Lanes.array(size, CHUNK);
        Lanes sum = new Lanes(CHUNK);
        for (int from = 0; from < circle.size(); from += CHUNK) {
            Lanes oneLess = circle.oneLess().slice(from, from + CHUNK);
            Lanes[] parts = new Lanes[claims.size()];
            for (int band = 0; band < parts.length; band++) {
                parts[band] = claims.get(band).slice(from, from + CHUNK);
            }
            Lanes divisor = reciprocalMean(oneLess);
            factor(system, oneLess, parts, node);
            Arrays.stream(parts).forEach(part -> part.setProduct(part, divisor));
            for (int source = 0; source <= size; source++) {
                rightSide(source, parts, node, divisor, column);
                system.solve(column);
                sum.fill(0);
                for (int state = 0; state < size; state++) {
                    sum.addScaled(market.start[state], column[state]);
                    addResidue(residues, state, source, column[state], oneLess);
                }
                System.arraycopy(sum.re, 0, fromStart[source].re, from, CHUNK);
                System.arraycopy(sum.im, 0, fromStart[source].im, from, CHUNK);
            }
        }
        DMatrixRMaj solution = new DMatrixRMaj(2 * size, 1);
        if (!CommonOps_DDRM.solve(
                CommonOps_DDRM.extract(residues, 0, 2 * size, 0, 2 * size),
                CommonOps_DDRM.extractColumn(residues, 2 * size, null),
                solution)) {
            throw new ArithmeticException("the poles of the lattice's generating function cannot be cancelled");
        }
        Complex[] atZero = new Complex[size];
        for (int state = 0; state < size; state++) {
            atZero[state] = new Complex(-solution.get(state), -solution.get(size + state));
            fromStart[size].addScaled(atZero[state].getReal(), atZero[state].getImaginary(), fromStart[state]);
        }
        double[] increments = new double[2 * circle.size()];
        Arrays.setAll(increments, k -> (k % 2 == 0 ? fromStart[size].re : fromStart[size].im)[k / 2]);
        return new Solution(atZero, increments);
    }

    /** The system divided by -h (1 + w) / 2 is q - Θ + (1 - w) t - sC, for s = (1 - w) / (h (1 + w) / 2). */
    private void factor(LaneLu system, Lanes oneLess, Lanes[] parts, Complex node) {
        Lanes s = reciprocalMean(oneLess);
        s.setProduct(s, oneLess);
        system.clear();
        for (int state = 0; state < market.size(); state++) {
            Lanes diagonal = system.entry(state, state);
            diagonal.fill(node.getReal());
            Arrays.fill(diagonal.im, node.getImaginary());
            diagonal.addScaled(-market.premiums[state] / span, s);
        }
        market.moves.forEach((from, to, rate) -> system.entry(from, to).addReal(from == to ? -rate : rate));
        for (int band = 0; band < parts.length; band++) {
            Lanes part = parts[band];
            market.bands
                    .get(band)
                    .rates()
                    .forEach((from, to, rate) -> system.entry(from, to).addScaled(from == to ? rate : -rate, part));
        }
        system.factor();
    }

    private static Lanes reciprocalMean(Lanes oneLess) {
        Lanes mean = Lanes.filled(oneLess.width(), 1);
        mean.addScaled(-0.5, oneLess);
        mean.invert();
        return mean;
    }

    private void rightSide(int source, Lanes[] parts, Complex node, Lanes divisor, Lanes[] column) {
        boolean free = source == market.size();
        for (int state = 0; state < column.length; state++) {
            column[state].setScaled(free ? 0 : market.moves.get(state, source), divisor);
            if (state == source) {
                column[state].addScaled(-node.getReal(), -node.getImaginary(), divisor);
            }
            for (int band = 0; band < parts.length; band++) {
                SparseMatrix rates = market.bands.get(band).rates();
                double rate = free ? rates.rowSum(state) : -rates.get(state, source);
                if (rate != 0) {
                    column[state].addScaled(rate, parts[band]);
                }
            }
        }
    }

    /** Adds Σ w × value, in the real form of a complex linear system. */
    private void addResidue(DMatrixRMaj residues, int state, int source, Lanes values, Lanes oneLess) {
        double re = 0;
        double im = 0;
        for (int j = 0; j < CHUNK; j++) {
            re += values.re[j] * (1 - oneLess.re[j]) + values.im[j] * oneLess.im[j];
            im += values.im[j] * (1 - oneLess.re[j]) - values.re[j] * oneLess.im[j];
        }
        int size = market.size();
        int place = source == size ? 2 * size : source;
        residues.add(state, place, re);
        residues.add(size + state, place, im);
        if (source < size) {
            residues.add(state, size + source, -im);
            residues.add(size + state, size + source, re);
        }
    }
}
