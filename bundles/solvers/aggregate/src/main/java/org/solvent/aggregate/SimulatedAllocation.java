package org.solvent.aggregate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Vectors;

/** Each line's mean in the worst years, from the twin's exact figure and those years drawn again. */
final class SimulatedAllocation {
    /** A line's usual part at the quantile is read from this share of the worst years, either side of it. */
    private static final int NEAR = 5;

    private SimulatedAllocation() {}

    /** The worst years of a sample, and those on both sides of their edge. */
    private record Tail(BitSet worst, BitSet edge) {
        static Tail of(Sample sample, int count) {
            BitSet edge = sample.worst(Math.min(sample.years(), count + count / NEAR + 1));
            edge.andNot(sample.worst(count - count / NEAR));
            return new Tail(sample.worst(count), edge);
        }
    }

    /** Two sums for each line, over one batch of years. */
    private abstract static class Sums implements Simulation.Reader {
        final double[] first;
        final double[] second;

        Sums(int lines) {
            first = new double[lines];
            second = new double[lines];
        }

        static double[][] of(List<? extends Sums> batches) {
            double[][] sums = new double[2][batches.get(0).first.length];
            for (Sums batch : batches) {
                Vectors.addScaled(1, batch.first, sums[0]);
                Vectors.addScaled(1, batch.second, sums[1]);
            }
            return sums;
        }
    }

    /**
     * Allocates.
     *
     * @param exact the lines' figures under the twin
     * @param chance that of the worst years
     */
    static Bounded[] of(Simulation simulation, SimulatedAmount total, Bounded[] exact, double chance) {
        int lines = exact.length;
        double inTail = simulation.years() * chance;
        if (inTail < SimulatedAmount.FEWEST_IN_TAIL) {
            return Arrays.stream(exact)
                    .map(figure -> new Bounded(figure.value(), Double.POSITIVE_INFINITY))
                    .toArray(Bounded[]::new);
        }
        Tail tail = Tail.of(total.actual(), (int) inTail);
        Tail twinTail = Tail.of(total.twin(), (int) inTail);
        double[][] atEdge = Sums.of(simulation.replay(
                year -> tail.edge().get(year) || twinTail.edge().get(year), () -> new Sums(lines) {
                    @Override
                    public void read(int year, Ledger actual, Ledger twin) {
                        for (int line = 0; line < lines; line++) {
                            first[line] += tail.edge().get(year) ? actual.allocated(line) : 0;
                            second[line] += twinTail.edge().get(year) ? twin.allocated(line) : 0;
                        }
                    }
                }));
        // Measured from its part at the quantile, a line's figure hardly depends on which years are just above it.
        double[] usual = Vectors.scaled(atEdge[0], 1.0 / tail.edge().cardinality());
        double[] twinUsual = Vectors.scaled(atEdge[1], 1.0 / twinTail.edge().cardinality());
        double[][] sums = Sums.of(simulation.replay(
                year -> tail.worst().get(year) || twinTail.worst().get(year), () -> new Sums(lines) {
                    @Override
                    public void read(int year, Ledger actual, Ledger twin) {
                        for (int line = 0; line < lines; line++) {
                            double apart = (tail.worst().get(year) ? actual.allocated(line) - usual[line] : 0)
                                    - (twinTail.worst().get(year) ? twin.allocated(line) - twinUsual[line] : 0);
                            first[line] += apart;
                            second[line] += apart * apart;
                        }
                    }
                }));
        // Few years may differ between the two tails, and those that were not seen to could differ as the edge's do.
        Bounded[] figures = new Bounded[lines];
        Arrays.setAll(figures, line -> {
            double value = exact[line].value() + usual[line] - twinUsual[line] + sums[0][line] / inTail;
            double error = Sample.DEVIATIONS * Math.sqrt(sums[1][line]) / inTail
                    + total.surprise().mean() / chance;
            return Double.isInfinite(value)
                    ? exact[line]
                    : new Bounded(Math.max(0, value), exact[line].error() + error + total.grain());
        });
        return figures;
    }
}
