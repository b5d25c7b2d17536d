package org.solvent.analysis.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.ModelAnalysis;
import org.solvent.api.analysis.Scenario;
import org.solvent.api.analysis.Scenarios;
import org.solvent.api.analysis.Sweep;
import org.solvent.api.engine.Run;

class SweepTest {
    private final ModelAnalysis analysis = Toys.analysis(0, question -> 0);
    private final List<Scenario<Double>> seen = new ArrayList<>();

    private static Scenarios range(int from, int to) {
        return Scenarios.NONE.vary("x", IntStream.range(from, to).boxed().toList());
    }

    private Sweep sweep(Scenarios scenarios, Run run) {
        return analysis.sweep(Toys.Document.PLAIN, scenarios, run, (model, own) -> Toys.x(model), seen::add);
    }

    @Test
    void answersComeInOrderAndFailuresAreCounted() {
        Sweep sweep = sweep(range(-30, 20_000), Run.DEFAULT);
        assertThat(seen.stream().map(scenario -> scenario.answer().intValue()).toList())
                .isEqualTo(IntStream.range(0, 20_000).boxed().toList());
        assertThat(sweep.failed()).isEqualTo(30);
        assertThat(sweep.notes())
                .hasSize(21)
                .startsWith("the scenario {x: -30} failed: x is negative")
                .endsWith("30 of 20030 scenarios failed, and have no rows");
    }

    @Test
    void theLastAxisChangesFastestAndALabelIsNoKey() {
        Scenarios grid = Scenarios.NONE
                .varyTogether(List.of("scenario", "y"), List.of(List.of("low", 1), List.of("high", 2)))
                .vary("x", List.of(5, 6));
        sweep(grid, Run.DEFAULT);
        assertThat(seen)
                .extracting(scenario -> scenario.settings().values().toString())
                .containsExactly("[low, 1, 5]", "[low, 1, 6]", "[high, 2, 5]", "[high, 2, 6]");
        assertThat(seen.get(3).built().definition()).isEqualTo(Map.of("x", 6.0, "y", 2.0));
    }

    @Test
    void withNothingVariedTheModelIsAskedAsItStands() {
        assertThat(sweep(Scenarios.NONE, Run.DEFAULT).notes()).isEmpty();
        assertThat(seen).extracting(Scenario::answer).containsExactly(1.0);
    }

    @Test
    void aMistakeInEveryScenarioIsTheOneFailure() {
        assertThatThrownBy(() -> sweep(range(-50, 0), Run.DEFAULT))
                .isInstanceOf(BadInputException.class)
                .hasMessage("x is negative");
    }

    @Test
    void cancellingStopsTheWork() {
        AtomicInteger checks = new AtomicInteger();
        assertThatThrownBy(() -> sweep(range(0, 100_000), Run.DEFAULT.withControl(() -> checks.incrementAndGet() > 99)))
                .isInstanceOf(CancellationException.class);
        assertThat(seen).hasSizeLessThan(100);
    }

    @Test
    void aGridThatCannotBeMeantIsRefused() {
        assertThatThrownBy(() -> range(0, 2).vary("x", List.of(1))).hasMessageContaining("varied twice");
        assertThatThrownBy(() -> Scenarios.NONE.vary("x", List.of())).hasMessageContaining("incomplete");
        List<Integer> many = IntStream.range(0, 10_001).boxed().toList();
        assertThatThrownBy(() -> Scenarios.NONE.vary("x", many).vary("y", many)).hasMessageContaining("larger steps");
    }
}
