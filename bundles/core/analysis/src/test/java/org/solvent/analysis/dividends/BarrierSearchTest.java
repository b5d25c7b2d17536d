package org.solvent.analysis.dividends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.solvent.api.dividends.DividendValue;

class BarrierSearchTest {
    private static BarrierSearch.Best search(DoubleUnaryOperator value, double error, double lowest) {
        return new BarrierSearch(
                        barriers -> Arrays.stream(barriers)
                                .mapToObj(barrier -> DividendValue.of(0, barrier, value.applyAsDouble(barrier), error))
                                .toList(),
                        0,
                        lowest)
                .run(1);
    }

    /** Peaks on a level that fades, each so narrow that it does not move the other. */
    private static DoubleUnaryOperator peaks(double first, double second, double lead) {
        return barrier ->
                (barrier > 100 * second ? 0 : 1) + bump(barrier / first) + (1 + lead) * bump(barrier / second);
    }

    private static double bump(double ratio) {
        return 0.1 * Math.exp(-8 * Math.pow(Math.log(ratio), 2));
    }

    @Test
    void theHigherOfTwoNearlyEqualPeaksWins() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 50; trial++) {
            double first = random.nextDouble(0.1, 3);
            double second = first * random.nextDouble(10, 1e4);
            double lead = random.nextBoolean() ? 1e-6 : -1e-6;
            BarrierSearch.Best best = search(peaks(first, second, lead), 1e-10, 0);
            double truth = lead > 0 ? second : first;
            assertThat(best.barrierError()).isLessThan(1e-3 * truth);
            assertThat(best.dividends().barrier()).isCloseTo(truth, within(best.barrierError()));
        }
    }

    @Test
    void aFloorPastTheHigherPeakLeavesTheOther() {
        assertThat(search(peaks(1, 50, -0.5), 1e-10, 3).dividends().barrier()).isCloseTo(50, within(1e-2));
    }

    @Test
    void aValueThatOnlyFallsIsBestAtTheFloor() {
        assertThat(search(barrier -> Math.exp(-barrier), 1e-10, 0).dividends().barrier())
                .isZero();
        assertThat(search(barrier -> Math.exp(-barrier), 1e-10, 2.5).dividends().barrier())
                .isEqualTo(2.5);
    }

    @Test
    void aJumpIsClosedInOn() {
        BarrierSearch.Best best = search(barrier -> Math.exp(-barrier / 10) * (barrier >= 2 ? 1.5 : 1), 1e-10, 0);
        assertThat(best.dividends().barrier()).isBetween(2.0, 2 + 1e-6);
    }

    @Test
    void roughValuesGiveAWideErrorThatHolds() {
        SplittableRandom noise = new SplittableRandom(2);
        BarrierSearch.Best best =
                search(barrier -> barrier * Math.exp(-barrier / 7) + noise.nextDouble(-0.01, 0.01), 0.01, 0);
        assertThat(best.dividends().barrier()).isCloseTo(7, within(best.barrierError()));
        assertThat(best.barrierError()).isLessThan(7);
    }
}
