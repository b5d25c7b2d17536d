package org.solvent.aggregate;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.solvent.numerics.Fourier;
import org.solvent.numerics.Spans;

/**
 * Lattices for what the claims that end in a layer put into it. They keep the mean, and the layer's corners lie on them
 * where that is possible. Their error is of the order of the span squared.
 */
final class LayerLattice {
    /** A sum's lattice reaches so far that the chance of more is below exp(-DEPTH). */
    private static final double DEPTH = 37;

    /** The first lattice has at least this many cells in the layer, and two in the mean amount. */
    private static final int FIRST_CELLS = 8;

    /** But it has no more than this many for a sum, nor this many times the pairs of counts that read it. */
    private static final double MOST_FIRST_CELLS = 1 << 14;

    private static final double MOST_FIRST_READS = 1e7;

    /** A lattice that is exact is never refined, so it may be this much larger than a first one. */
    private static final int EXACT_ALLOWANCE = 8;

    private final Band band;
    private final Band.Terms terms;
    private final int mostClaims;
    private final Moments put;
    private final double highest;
    private final double coarsest;
    private final double unit;
    private final boolean hasAtoms;
    private final boolean atomsFit;

    /** The law of one claim's amount on a lattice, and then those of sums of more and more claims. */
    final class Sums {
        private final double span;
        private final double[] single;
        private final double[] spectrum;
        private final double[] power;

        private Sums(double span) {
            this.span = span;
            int cells = (int) Spans.ceiling(highest, span);
            int size = Fourier.sizeFor((int) (reach(span) / span) + 2);
            Spreader spreader = new Spreader(Spreader.TWO_POINTS, span, cells, Fourier.sizeFor(cells + 1));
            band.flows().forEach(flow -> flow.spread(spreader));
            double[] tails = spreader.finish();
            single = new double[cells + 1];
            Arrays.setAll(
                    single,
                    k -> band.count() == 0 ? 0 : ((k == 0 ? band.count() : tails[k - 1]) - tails[k]) / band.count());
            spectrum = Spectra.forwardInPlace(Arrays.copyOf(single, size + 2));
            power = Spectra.ones(size + 2);
        }

        double span() {
            return span;
        }

        /** How far either side of a point its mass is to be spread, or a finer grid would show the points. */
        double blur() {
            return hasAtoms ? 0 : span / 2;
        }

        double[] single() {
            return single;
        }

        /** The masses of the sum of one more claim than before. */
        double[] next() {
            Fourier.multiply(power, spectrum, power);
            return Spectra.inverse(power, power.length - 2);
        }
    }

    /**
     * Plans the lattices.
     *
     * @param reads how many times the lattice of a sum will be read
     */
    LayerLattice(Band band, Band.Terms terms, int mostClaims, int reads) {
        this.band = band;
        this.terms = terms;
        this.mostClaims = Math.max(1, mostClaims);
        put = band.moments();
        double top = terms.limit();
        while (band.count() > 0 && countAbove(top / 2) < Tower.UNLIKELY * band.count()) {
            top /= 2;
        }
        highest = top;
        coarsest = reach(0) / Math.min(MOST_FIRST_CELLS, MOST_FIRST_READS / Math.max(1, reads));
        double[] corners = DoubleStream.concat(
                        DoubleStream.of(terms.limit()), terms.annual().corners())
                .toArray();
        double[] places = Flow.atoms(band.flows()).toArray();
        hasAtoms = places.length > 0;
        OptionalDouble withAtoms = Spans.common(
                DoubleStream.concat(Arrays.stream(corners), Arrays.stream(places))
                        .toArray(),
                coarsest / (hasOnlyAtoms() ? EXACT_ALLOWANCE : 1));
        atomsFit = withAtoms.isPresent();
        unit = withAtoms.orElseGet(() -> Spans.common(corners, coarsest).orElse(terms.limit()));
    }

    private double countAbove(double amount) {
        return Flow.sum(band.flows(), flow -> flow.countPaidAbove(amount));
    }

    private boolean hasOnlyAtoms() {
        return band.flows().stream().allMatch(Flow::isDiscrete);
    }

    /** What the most claims can put in together, by Bernstein's inequality. */
    private double reach(double span) {
        double variance = Math.max(0, put.second() - put.first() * put.first()) + span * span / 4;
        double largest = highest + span;
        double likely = mostClaims * put.first() + Math.sqrt(2 * DEPTH * mostClaims * variance);
        return Math.min(mostClaims * largest, likely + 2 * DEPTH * largest / 3);
    }

    /** Whether one lattice holds every amount exactly. */
    boolean isExact() {
        return atomsFit && hasOnlyAtoms();
    }

    /** Amounts of which every atom of the layer's total is a sum of multiples; NaN among them if there are none. */
    DoubleStream atomSteps() {
        Ramp annual = terms.annual();
        DoubleStream.Builder steps = DoubleStream.builder().add(terms.floor());
        annual.corners().map(annual::at).forEach(steps);
        for (int through = 1; through <= terms.claimsToSpend() + 1; through++) {
            steps.add(annual.at(through * terms.limit()));
        }
        for (int piece = 0; hasAtoms && piece < annual.pieces(); piece++) {
            steps.add(atomsFit ? unit * (annual.slope(piece) + terms.slope()) : Double.NaN);
        }
        return steps.build();
    }

    /** The lattice at a level. It is no coarser than the total's grid, and twice as fine if it has no blur. */
    Sums sums(int level, @Nullable Grid grid) {
        if (isExact() || band.count() == 0) {
            return new Sums(band.count() == 0 ? terms.limit() : unit);
        }
        double wanted = Math.min(terms.limit() / FIRST_CELLS, put.first() / 2);
        if (grid != null) {
            wanted = Math.min(
                    wanted,
                    Math.scalb(grid.span(), hasAtoms ? level - 1 : level)
                            / (terms.annual().steepest() + terms.slope()));
        }
        double span = unit;
        while (span > wanted && span / 2 >= coarsest) {
            span /= 2;
        }
        return new Sums(Math.scalb(span, -level));
    }
}
