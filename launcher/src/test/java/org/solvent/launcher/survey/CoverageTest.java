package org.solvent.launcher.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoverageTest {
    private static boolean isPlausible(int misses, int intervals) {
        Coverage coverage = new Coverage();
        IntStream.range(0, intervals).forEach(k -> coverage.add(k < misses));
        return coverage.isPlausible();
    }

    @Test
    void chanceAloneFailsNeitherAShortRunNorALongOne() {
        assertThat(isPlausible(2, 100)).isTrue();
        assertThat(isPlausible(1100, 1_000_000)).isTrue();
    }

    @Test
    void intervalsThatMissThreeTimesTooOftenAreFound() {
        assertThat(isPlausible(30, 10_000)).isFalse();
    }
}
