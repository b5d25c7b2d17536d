package org.solvent.aggregate;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The claims whose frequencies have one gamma factor of their own, or none. Given the shared factor, blocks are
 * independent.
 *
 * @param variance that of the block's own factor
 * @param flows the payments that simply add up
 * @param flowsOfLine flows whose numbers are weighted by one line's part in each payment
 * @param tower the claims that reach layers with annual terms
 * @param towerLine the line of all the tower's claims, or {@link #SEVERAL_LINES}
 */
record Block(
        double variance,
        List<Flow> flows,
        IntFunction<List<Flow>> flowsOfLine,
        @Nullable Tower tower,
        int towerLine) {
    static final int SEVERAL_LINES = -1;

    Block withVariance(double other) {
        return new Block(other, flows, flowsOfLine, tower, towerLine);
    }

    /** The expected number of claims that reach the tower. */
    double towerCount() {
        return tower == null ? 0 : tower.count();
    }
}
