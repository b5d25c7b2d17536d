package org.solvent.simulation;

import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Bounded;

/** The mean of the discounted dividends from one capital. */
final class DividendSimulation {
    /** A block's sums are three numbers, so a round is as long as keeps its list short. */
    private static final int BLOCKS_AT_ONCE = 1024;

    private final double capital;
    private final Blocks blocks;
    private final Sums total;

    private final class Sums {
        final PathOutcome outcome = new PathOutcome(capital, null);
        double sum;
        double squares;
        double largest;

        void draw(Walk.Walker walker) {
            outcome.draw(walker);
            add(outcome.paidOut(), outcome.paidOut() * outcome.paidOut(), outcome.paidOut());
        }

        void add(double moreSum, double moreSquares, double otherLargest) {
            sum += moreSum;
            squares += moreSquares;
            largest = Math.max(largest, otherLargest);
        }
    }

    DividendSimulation(Walk walk, double capital, long seed) {
        this.capital = capital;
        blocks = new Blocks(walk, seed, BLOCKS_AT_ONCE);
        total = new Sums();
    }

    /**
     * Draws until the error is within a share of the mean, or there are {@code mostPaths}.
     *
     * @param discountAtEnd the discount factor where the paths stop short of the horizon; zero if they do not
     */
    Bounded run(double relativeError, long mostPaths, double discountAtEnd, Control control) {
        long goal = Math.min(Blocks.PILOT, mostPaths);
        for (Control stage = control.part(0, 0); ; stage = control) {
            blocks.drawTo(
                    goal,
                    Sums::new,
                    (walker, sums) -> sums.draw(walker),
                    sums -> total.add(sums.sum, sums.squares, sums.largest),
                    stage);
            Bounded mean = Interval.ofMean(total.sum, total.squares, total.largest, goal);
            if (goal == mostPaths || mean.error() <= relativeError * mean.value()) {
                // What a stopped path would still pay is on average less than the most that any path paid.
                return mean.plus(new Bounded(0, discountAtEnd * total.largest));
            }
            goal = Blocks.goal(goal * Math.pow(mean.error() / (relativeError * mean.value()), 2) + 1, mostPaths);
        }
    }
}
