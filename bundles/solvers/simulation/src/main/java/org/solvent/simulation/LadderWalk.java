package org.solvent.simulation;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.law.Law;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Vectors;

/**
 * Ultimate ruin under Poisson arrivals, for any claims with a finite mean and with no path cut short. The greatest
 * loss is a geometric sum of record heights, each with density P(X &gt; x) / E[X] (Pollaczek and Khinchine).
 */
final class LadderWalk implements Walk {
    /** So many that rejection within a cell seldom has to evaluate the law. */
    private static final int CELLS = 1024;

    private final Law claims;
    private final double another;
    private final double reach;
    /** Built on first use: saying whether a question can be answered must be quick. */
    private @Nullable Table table;

    /** The law of a record height, in cells. */
    private record Table(double[] edges, double[] survival, double[] cumulative) {}

    /** Creates the walk for capitals up to {@code reach}: a height beyond it need not be known. */
    LadderWalk(RenewalModel model, double reach) {
        claims = model.claims();
        another = 1 / (1 + model.loading());
        this.reach = reach;
    }

    private synchronized Table table() {
        if (table == null) {
            double unit = Math.min(claims.mean(), claims.quantile(1 - claims.survival(0) / 2));
            double[] edges = IntStream.rangeClosed(0, CELLS)
                    .mapToDouble(k -> unit * Math.expm1(Math.log1p(reach / unit) * k / CELLS))
                    .toArray();
            table = new Table(
                    edges,
                    Arrays.stream(edges).map(claims::survival).toArray(),
                    Arrays.stream(edges)
                            .map(edge -> claims.limitedMean(edge) / claims.mean())
                            .toArray());
        }
        return table;
    }

    @Override
    public double claimsPerPath() {
        return 1 / (1 - another);
    }

    @Override
    public Walker walker(RandomGenerator random, Control control) {
        Table cells = table();
        return records -> {
            double loss = 0;
            while (loss <= reach && random.nextDouble() < another) {
                loss += height(cells, random);
            }
            records[0].loss(0, loss, 0);
        };
    }

    /** Record heights; one beyond the reach is infinite. */
    DoubleSupplier heights(RandomGenerator random) {
        Table cells = table();
        return () -> height(cells, random);
    }

    // The cell is chosen exactly. Within it, rejection against the falling density seldom has to evaluate the law.
    private double height(Table cells, RandomGenerator random) {
        double[] edges = cells.edges();
        double[] survival = cells.survival();
        int cell = Vectors.countBelow(cells.cumulative(), 1 - random.nextDouble()) - 1;
        if (cell == CELLS) {
            return Double.POSITIVE_INFINITY;
        }
        while (true) {
            double height = edges[cell] + random.nextDouble() * (edges[cell + 1] - edges[cell]);
            double level = random.nextDouble() * survival[cell];
            if (level <= survival[cell + 1] || level <= claims.survival(height)) {
                return height;
            }
        }
    }
}
