package org.solvent.api.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;

class RewrittenTest {
    private record Plain(String kind, double typicalAmount) implements Model {}

    private record Power(double factor, double power) implements TimeChange {
        @Override
        public double reading(double time) {
            return factor * Math.pow(time, power);
        }

        @Override
        public double time(double reading) {
            return Math.pow(reading / factor, 1 / power);
        }
    }

    private static Rewritten first() {
        return Rewritten.of(new Plain("b", 1), Aspect.RUIN, Aspect.CLAIM_COUNT)
                .withTimeChange(new Power(2, 1))
                .withNote("first");
    }

    @Test
    void twoInTurnKeepWhatBothKeepAndRunOnBothClocks() {
        Rewritten both = first().then(Rewritten.of(new Plain("c", 1), Aspect.RUIN, Aspect.CAPITAL_PATH)
                .withTimeChange(new Power(1, 2))
                .withNote("second"));
        assertThat(Aspect.values()).filteredOn(both::keeps).containsExactly(Aspect.RUIN);
        assertThat(both.notes()).containsExactly("first", "second");
        assertThat(both.reading(3)).isEqualTo(36);
        assertThat(both.timeChange().orElseThrow().time(36)).isEqualTo(3);
        assertThat(both.isExact()).isFalse();
    }

    @Test
    void aPosedQuestionKeepsAllButItsModelAndHorizons() {
        Options options = Options.NONE.with("seed", 3);
        Question asked = Question.of(new Plain("a", 1), new double[] {5}, new double[] {1, 4});
        assertThat(first().pose(asked.withOptions(options)))
                .isEqualTo(Question.of(new Plain("b", 1), new double[] {5}, new double[] {2, 8})
                        .withOptions(options));
    }

    @Test
    void isAValue() {
        assertThat(first()).isEqualTo(first()).hasSameHashCodeAs(first()).isNotEqualTo(first().withNote("more"));
    }
}
