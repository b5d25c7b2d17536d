package org.solvent.aggregate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Bounded;

/** Each line's mean in a total's worst years, on one lattice: its whole mean, less its mean below the quantile. */
final class LineShares {
    private LineShares() {}

    /** The worst years of one chance. Of the years from low to high, the given part are among them. */
    private record Edge(double chance, double low, double high, double part) {
        static Edge of(TailReader total, double chance) {
            Bounded quantile = total.quantile(chance);
            double low = Math.max(0, quantile.value() - quantile.error());
            double high = Math.min(total.range(), quantile.value() + quantile.error());
            double atLow = total.survival(low, true).value();
            double atHigh = total.survival(high, false).value();
            double part = atLow > atHigh ? Math.max(0, Math.min(1, (chance - atHigh) / (atLow - atHigh))) : 0;
            return new Edge(chance, low, high, part);
        }

        Bounded share(double mean, double meanError, TailReader line) {
            double less = part * line.survival(low, true).value()
                    + (1 - part) * line.survival(high, false).value();
            double value = (mean + less) / chance;
            return new Bounded(value, meanError / chance + Math.abs(value) * (high - low) / (2 * high));
        }
    }

    /** Each line's mean in all years. */
    static double[] means(Compound compound, Compound.Summary summary, int lines) {
        double[] means = new double[lines];
        List<Block> blocks = compound.blocks();
        for (int b = 0; b < blocks.size(); b++) {
            for (int line = 0; line < lines; line++) {
                means[line] += Flow.sum(blocks.get(b).flowsOfLine().apply(line), flow -> flow.moment(1));
                means[line] += blocks.get(b).towerLine() == line ? summary.towerMeans()[b] : 0;
            }
        }
        return means;
    }

    /** The figures of every line at the first chance, then at the second, and so on. */
    static Bounded[] on(
            Compound compound, Lattices.Lattice lattice, int level, List<Double> chances, int lines, Control control) {
        Grid grid = lattice.grid();
        Transform transform = new Transform(compound, grid, level, true, control);
        // The lines' lattices blur every atom, so the total's must too.
        TailReader total = new TailReader(grid, transform.tails(), lattice.texture(), HeavyAtoms.NONE);
        List<Edge> edges =
                chances.stream().map(chance -> Edge.of(total, chance)).toList();
        double[] means = means(compound, lattice.summary(), lines);
        Bounded[] shares = new Bounded[edges.size() * lines];
        Arrays.setAll(shares, k -> Bounded.exact(means[k % lines]));
        IntStream.range(0, lines)
                .filter(line -> means[line] > 0 && Double.isFinite(means[line]))
                .forEach(line -> {
                    control.checkpoint();
                    TailReader reader = new TailReader(
                            grid, below(transform.massesOfLine(line), grid), lattice.texture(), HeavyAtoms.NONE);
                    double meanError = LatticeLaw.MEAN_ROUNDING * means[line] + lattice.fitError();
                    for (int k = 0; k < edges.size(); k++) {
                        shares[k * lines + line] = edges.get(k).share(means[line], meanError, reader);
                    }
                });
        return shares;
    }

    /** Minus the running sums of some masses, from the lowest point up. They differ from tails by a constant. */
    private static double[] below(double[] masses, Grid grid) {
        double sum = 0;
        for (int k = -grid.lead(); k < grid.size() - grid.lead(); k++) {
            sum -= masses[k & (grid.size() - 1)];
            masses[k & (grid.size() - 1)] = sum;
        }
        return masses;
    }
}
