package org.solvent.api.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.solvent.api.solver.Estimate;

class CommandValuesTest {
    @Test
    void aRowIsAMapThatKeepsItsOrder() {
        Row first = Row.of("b", 1, "a", 2);
        Row row = first.with("c", 3, "b", 4);
        assertThat(row.keySet()).containsExactly("b", "a", "c");
        assertThat(row).isEqualTo(Map.of("a", 2, "b", 4, "c", 3)).hasSameHashCodeAs(Map.of("a", 2, "b", 4, "c", 3));
        assertThat(first).isEqualTo(Map.of("b", 1, "a", 2));
        assertThatIllegalArgumentException().isThrownBy(() -> Row.of("a", 1, "b"));
    }

    @Test
    void anEstimatesRowHasBoundsOnlyIfProvedAndAnUnknownErrorAsNaN() {
        assertThat(Row.from(Estimate.approximate(1, 2, 0.5)))
                .containsEntry("error", Double.NaN)
                .doesNotContainKey("lower");
        assertThat(Row.from(Estimate.of(1, 2, 0.5, 0.1).withBounds(0.4, 0.6)).keySet())
                .containsExactly("capital", "horizon", "event", "probability", "error", "lower", "upper");
    }

    @Test
    void syntaxIsAValueAndTakesEachNameOnce() {
        Option<Double> rate = Option.number("rate", "R", "A rate.");
        assertThat(Syntax.ofModel("x").with(rate.orElse("1")))
                .isEqualTo(Syntax.ofModel("x")
                        .with(Option.number("rate", "R", "A rate.").orElse("1")))
                .isNotEqualTo(Syntax.ofModel("x").with(rate));
        assertThatIllegalArgumentException().isThrownBy(() -> Syntax.of("x").with(rate, Option.flag("rate", "")));
        assertThatIllegalArgumentException().isThrownBy(() -> Option.flag("--rate", ""));
    }

    @Test
    void aChartKeepsItsOwnCopyOfThePoints() {
        double[] point = {1, 2};
        Chart empty = Chart.of("t", "x", "y");
        Chart chart = empty.with("", Chart.Style.DOTS, 0, Stream.of(point));
        point[0] = 9;
        assertThat(chart).isEqualTo(empty.with("", Chart.Style.DOTS, 0, Stream.of(new double[] {1, 2})));
        assertThatIllegalArgumentException().isThrownBy(() -> empty.with("", Chart.Style.BAND, 0, Stream.of(point)));
    }
}
