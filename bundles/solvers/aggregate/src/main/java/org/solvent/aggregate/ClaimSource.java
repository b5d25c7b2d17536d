package org.solvent.aggregate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.solvent.numerics.Vectors;

/**
 * How one stream is simulated. Large claims are drawn one by one, from a table of cells. The small ones, which no layer
 * sees, are drawn as one sum with the right first three moments. Immutable.
 *
 * @param lines those that a claim falls on
 * @param count the expected number of large claims in a year
 * @param cells draws a cell; it has no random numbers of its own
 * @param lowest for each line and cell, the least amount
 * @param widths for each cell, how far its amounts are spread evenly above that
 */
record ClaimSource(
        int[] lines,
        double variance,
        double count,
        SharedStateDiscreteSampler cells,
        double[][] lowest,
        double[] widths,
        SmallClaims small) {
    /** Claims are small only if the deviation of their sum is this many times the largest. */
    private static final double DEVIATIONS = 4;

    private static final double THRESHOLD_STEP = 0.8;

    /** With this many cells to an octave or less, even amounts within each shift a Pareto mean by about 1e-5. */
    private static final int CELLS_A_PANEL = 128;

    /** A pattern finer than this share of the sum's deviation is far below a simulation's error. */
    private static final double FINEST_PERIOD = 1e-3;

    /** The table ends where this share of the large claims is left. */
    private static final double TABLE_END = 1e-13;

    /**
     * The yearly sum of the small claims, at the usual frequency: a gamma amount and a shift.
     *
     * @param grain how far a pattern in the claims can move a quantile of the true sum from that of the smooth one
     */
    record SmallClaims(double shape, double scale, double shift, double grain) {
        static final SmallClaims NONE = new SmallClaims(0, 0, 0, 0);

        static SmallClaims of(Flow small) {
            double second = small.moment(2);
            double scale = small.moment(3) / (2 * second);
            double shape = second / (scale * scale);
            Grain grain = new Grain(List.of(small), 2 * small.to());
            double period = grain.longestPeriod(2 * small.to(), FINEST_PERIOD * Math.sqrt(second));
            double kept = period == 0 ? 0 : Math.exp(-grain.smoothing(period));
            return new SmallClaims(shape, scale, small.moment(1) - shape * scale, kept * period);
        }
    }

    static ClaimSource of(Book book, int stream, Ledger.Rules rules) {
        double variance = book.variance(stream);
        Payment claims = book.gross().perClaim().get(stream);
        if (claims instanceof Payment.OnEvents events) {
            return of(
                    events.lines(),
                    variance,
                    events.rates(),
                    events.columns(),
                    new double[events.rates().length],
                    SmallClaims.NONE);
        }
        Flow all = claims.flow();
        double mixing = variance + book.shared().variance();
        double threshold = threshold(all, mixing, rules.threshold(claims.line()));
        DoubleStream.Builder lowest = DoubleStream.builder();
        DoubleStream.Builder widths = DoubleStream.builder();
        DoubleStream.Builder rates = DoubleStream.builder();
        Cells cells = (from, to, mass) -> {
            lowest.add(from);
            widths.add(to - from);
            rates.add(all.rate() * Math.max(0, mass));
        };
        cells.add(0, 0, 0);
        tabulate(all.size(), threshold, cells);
        return of(
                new int[] {claims.line()},
                variance,
                rates.build().toArray(),
                new double[][] {lowest.build().toArray()},
                widths.build().toArray(),
                threshold == 0 ? SmallClaims.NONE : SmallClaims.of(upTo(all, threshold)));
    }

    private static ClaimSource of(
            int[] lines, double variance, double[] rates, double[][] lowest, double[] widths, SmallClaims small) {
        double count = Vectors.sum(rates);
        SharedStateDiscreteSampler cells = AliasMethodDiscreteSampler.of(() -> 0, count > 0 ? rates : new double[] {1});
        return new ClaimSource(lines, variance, count, cells, lowest, widths, small);
    }

    private static Flow upTo(Flow all, double size) {
        return new Flow(all.rate(), all.size(), Flow.ALL, size, all.paid());
    }

    /** The greatest size, up to a most, below which the claims' sum is nearly a gamma amount; or zero. */
    private static double threshold(Flow all, double mixing, double most) {
        double size = 1;
        while (all.countPaidAbove(size) < Math.min(1, all.count()) / DEVIATIONS && size > Double.MIN_NORMAL) {
            size /= 2;
        }
        while (size < most && all.countPaidAbove(size) > 1 / DEVIATIONS) {
            size *= 2;
        }
        for (size = Math.min(size, most);
                upTo(all, size).countPaidAbove(0) > DEVIATIONS * DEVIATIONS;
                size *= THRESHOLD_STEP) {
            double mean = upTo(all, size).moment(1);
            if (upTo(all, size).moment(2) + mixing * mean * mean >= DEVIATIONS * DEVIATIONS * size * size) {
                return size;
            }
        }
        return 0;
    }

    private interface Cells {
        void add(double from, double to, double mass);
    }

    private static void tabulate(ClaimSize size, double threshold, Cells cells) {
        size.forEachAtom(threshold, Double.POSITIVE_INFINITY, (atom, mass) -> cells.add(atom, atom, mass));
        ClaimSize.Continuous part = size.continuous();
        if (part == null) {
            return;
        }
        double last = TABLE_END * size.survival(threshold);
        double end = Math.max(threshold, Double.MIN_NORMAL);
        while (part.curve().at(end) > last && end < Math.sqrt(Double.MAX_VALUE)) {
            end *= 2;
        }
        double[] edges = new double[CELLS_A_PANEL];
        Arrays.setAll(edges, k -> k / (CELLS_A_PANEL - 1.0));
        double[] survival = new double[CELLS_A_PANEL];
        for (Panel panel : part.curve().over(threshold, end)) {
            double start = Math.max(threshold, panel.from());
            double length = panel.to() - start;
            panel.evaluate(start, length, edges, survival);
            for (int k = 1; k < edges.length; k++) {
                cells.add(start + length * edges[k - 1], start + length * edges[k], survival[k - 1] - survival[k]);
            }
        }
    }
}
