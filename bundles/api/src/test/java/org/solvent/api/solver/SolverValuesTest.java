package org.solvent.api.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.Run;
import org.solvent.api.model.Model;
import org.solvent.api.paths.SamplePaths;

class SolverValuesTest {
    private static final Model MODEL = new Plain("plain", List.of("ruin", "other"));

    private record Plain(String kind, List<String> events) implements Model {
        @Override
        public double typicalAmount() {
            return 1;
        }
    }

    private static Question question(double... capitals) {
        return Question.of(MODEL, capitals, new double[] {1});
    }

    @Test
    void valuesAreEqualExactlyWhenAllTheirPartsAre() {
        Supplier<List<Object>> distinct = () -> List.of(
                Estimate.of(1, 2, 0.3, 0.1),
                Estimate.of(1, 2, 0.3, 0.2),
                Estimate.of(1, 2, 0.3, 0.1).forEvent("other"),
                Estimate.of(1, 2, 0.3, 0.1).forHorizon(3),
                Estimate.of(1, 2, 0.3, 0.1).withBounds(0.2, 0.4),
                Options.NONE.with("seed", 1),
                Options.NONE.with("seed", 2),
                question(1),
                question(1, 2),
                question(1).withDiscount(0.1),
                question(1).withEvents(List.of("other")),
                question(1).withOptions(Options.NONE.with("seed", 1)),
                question(1).withModel(new Plain("second", MODEL.events())),
                Answer.of(List.of(1)),
                Answer.of(List.of(1)).withNote("note"),
                Answer.of(List.of(1)).withOption("seed", 1),
                Run.DEFAULT.withSolver("own"),
                Run.DEFAULT.withTimeout(Duration.ofSeconds(1)),
                SamplePaths.of(1),
                SamplePaths.of(2));
        assertThat(distinct.get()).isEqualTo(distinct.get()).doesNotHaveDuplicates();
        assertThat(new HashSet<>(distinct.get())).isEqualTo(new HashSet<>(distinct.get()));
    }

    @Test
    void aQuestionSortsItsPointsAndRefusesBadOnes() {
        assertThat(question(2, -0.0, 2)).isEqualTo(question(0, 2));
        assertThatThrownBy(() -> question(-1)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> question(Double.NaN)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> question()).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> question(1).withDiscount(-1)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> question(1).withModel(new Plain("lesser", List.of("ruin"))))
                .hasMessageContaining("choose from ruin");
    }

    @Test
    void optionsReadNumbersAsPeopleWriteThem() {
        Options options = Options.NONE.with("paths", " 1e6 ").with("half", 0.5);
        assertThat(options.whole("paths", 0, 1, Long.MAX_VALUE)).isEqualTo(1_000_000);
        assertThat(options.number("absent", 7)).isEqualTo(7);
        assertThatThrownBy(() -> options.whole("half", 0, 0, 9)).hasMessageContaining("whole number from 0 to 9");
        assertThatThrownBy(() -> options.with(Options.TOLERANCE, 1)).hasMessageContaining("between 0 and 1");
    }

    @Test
    void anAnswerKeepsItsNotesAndOptionsUnderOtherRows() {
        assertThat(Answer.of(List.of(1)).withNote("note").withOption("seed", 1).withRows(List.of("a")))
                .isEqualTo(Answer.of(List.of("a")).withNote("note").withOption("seed", 1));
    }

    @Test
    void aPartOfAControlScalesItsProgressAndCancelsWithIt() {
        List<Double> shares = new ArrayList<>();
        Control part = new Control() {
            @Override
            public boolean isCancelled() {
                return !shares.isEmpty();
            }

            @Override
            public void progress(double share) {
                shares.add(share);
            }
        }.part(0.5, 1).part(0, 0.5);
        assertThat(part.isCancelled()).isFalse();
        part.progress(0.5);
        assertThat(shares).containsExactly(0.625);
        assertThat(part.isCancelled()).isTrue();
    }
}
