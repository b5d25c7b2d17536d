package org.solvent.commands.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.BadInputException;

class NumberListTest {
    @Test
    void rangesAreCountedInDecimalsAndIncludeTheirEnds() {
        assertThat(NumberList.parse("--x", "0.7:1:0.1,3:1:-1,20%,INF"))
                .containsExactly(0.7, 0.8, 0.9, 1, 3, 2, 1, 0.2, Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1,", "1,000", "1:2", "2:1:1", "0:1:0", "0:1e9:1", "1e999999999", "NaN", "0x10"})
    void whatCannotBeMeantIsRefusedWithItsOption(String text) {
        assertThatThrownBy(() -> NumberList.parse("--x", text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("--x has");
    }
}
