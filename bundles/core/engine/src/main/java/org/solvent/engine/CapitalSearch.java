package org.solvent.engine;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;

/**
 * Finds the least capital that meets a target at one horizon. Solvers answer many capitals for little more than the
 * price of one, so each round asks about a whole grid. The bracket moves only as far as the stated errors allow, and
 * so its width is an honest error for the capital.
 */
final class CapitalSearch {
    private static final int GRID = 24;
    private static final int MOST_ROUNDS = 12;
    private static final double PRECISION = 1e-9;
    /** In typical claims. */
    private static final double LARGEST = 1e18;

    private final Engagement solver;
    private final Question question;
    private final double horizon;
    private final double target;
    private final NavigableMap<Double, Estimate> known = new TreeMap<>();
    /** A capital that is surely too small, or zero. */
    private double low;
    /** A capital that is surely enough. */
    private double high = Double.POSITIVE_INFINITY;

    CapitalSearch(Engagement solver, Question question, double horizon, double target) {
        this.solver = solver;
        this.question = question;
        this.horizon = horizon;
        this.target = target;
    }

    RequiredCapital find() {
        Options fine = solver.options();
        double unit = question.model().typicalAmount();
        double probability = 1;
        for (double from = unit; Double.isInfinite(high) && from < LARGEST * unit; from *= growth(from / unit)) {
            double start = from;
            double ratio = Math.pow(growth(from / unit), 1.0 / GRID);
            // Far above the target a rough answer will do, which spares a simulation most of its paths.
            double rough = Math.min(Math.max(target, 2 * Math.sqrt(probability * target)), 1 - target) / 4;
            ask(
                    IntStream.rangeClosed(from == unit ? 0 : 1, GRID)
                            .mapToDouble(k -> k == 0 ? 0 : start * Math.pow(ratio, k)),
                    fine.with(Options.TOLERANCE, rough));
            probability = top().probability();
        }
        if (Double.isInfinite(high)) {
            return unreachable();
        }
        for (int round = 0; round < MOST_ROUNDS && high - low > PRECISION * high; round++) {
            double width = high - low;
            double guess = estimate();
            DoubleStream even = IntStream.rangeClosed(0, GRID).mapToDouble(k -> low + width * k / GRID);
            DoubleStream close = IntStream.rangeClosed(3, 16)
                    .mapToDouble(k -> width * Math.pow(3, -k))
                    .flatMap(offset -> DoubleStream.of(guess - offset, guess + offset));
            known.clear();
            ask(DoubleStream.concat(even, close).filter(capital -> capital >= low && capital <= high), fine);
            if (known.subMap(low, false, high, false).size() >= 4) {
                // The errors now set the width, not the grid, so only a more exact answer could narrow it.
                boolean coarse = solver.statesError() && top().error() > target / 10 && !fine.has(Options.TOLERANCE);
                if (!coarse || fine.has("paths")) {
                    break;
                }
                fine = fine.with(Options.TOLERANCE, target / 20);
            }
        }
        double capital = estimate();
        double error = solver.statesError() ? Math.max(capital - low, high - capital) : Double.POSITIVE_INFINITY;
        return new RequiredCapital(horizon, target, capital, error);
    }

    // Large capitals can be dear, so the grid climbs in small steps at first.
    private static double growth(double claims) {
        return claims < 2 ? 64 : claims < 1e4 ? 4 : 1000;
    }

    private Estimate top() {
        return Objects.requireNonNull(known.lastEntry()).getValue();
    }

    private RequiredCapital unreachable() {
        if (top().probability() <= target) {
            throw new BadInputException("the solver " + solver.info().name() + " cannot tell a probability of " + target
                    + " from zero; give a larger --target, more --paths or another --solver");
        }
        solver.note("no capital is enough at the horizon " + (Double.isInfinite(horizon) ? "inf" : horizon)
                + ": the ruin probability stays above the target; raise the premium or shorten the horizon");
        return new RequiredCapital(horizon, target, Double.POSITIVE_INFINITY, 0);
    }

    private void ask(DoubleStream capitals, Options options) {
        Question grid = question.at(capitals.toArray(), new double[] {horizon}).withOptions(options);
        solver.declines(own -> own.declines(grid)).ifPresent(reason -> {
            throw new NoSolverException("the search for the capital has reached "
                    + Arrays.stream(grid.capitals()).max().orElseThrow() + ", where "
                    + solver.info().name() + " declines: " + reason + "; choose another with --solver");
        });
        for (Estimate row : solver.ruin(grid)) {
            double doubt = solver.statesError() ? row.error() : 0;
            known.put(row.capital(), row);
            if (row.probability() - doubt > target && row.capital() < high) {
                low = Math.max(low, row.capital());
            } else if (row.probability() + doubt <= target && row.capital() >= low) {
                high = Math.min(high, row.capital());
            }
        }
    }

    /** Where the probability crosses the target, taking its logarithm as straight between neighbours. */
    private double estimate() {
        Estimate above = null;
        for (Estimate row : known.subMap(low, true, high, true).values()) {
            if (row.probability() > target) {
                above = row;
            } else if (above == null || row.probability() == 0) {
                return row.capital();
            } else {
                double share =
                        Math.log(above.probability() / target) / Math.log(above.probability() / row.probability());
                return above.capital() + share * (row.capital() - above.capital());
            }
        }
        return high;
    }
}
