package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.solvent.launcher.survey.Survey;

/**
 * Any two methods agree within their stated errors. For a long run give -Dmodels=N, and -Dfirst=M for other models than
 * those from zero on. -Dpatience is the CPU time for a first try at an answer, in milliseconds.
 */
class AgreementIT {
    private static final int ROUNDS = 8;
    private static final double MOST_UNCHECKED = 0.05;

    @Test
    void solversAgreeOnModelsOfEveryKindOverWideRanges() {
        try (Solvent solvent = Solvent.at(Installation.HOME).start()) {
            Survey survey = new Survey(solvent, Duration.ofMillis(Long.getLong("patience", 500)));
            long first = Long.getLong("first", 0);
            long models = Long.getLong("models", (long) ROUNDS * survey.round());
            LongStream.range(first, first + models).forEach(survey::put);
            System.out.println(survey.counts() + "\n" + survey.coverage());
            assertThat(survey.faults()).isEmpty();
            assertThat(survey.uncheckedFamilies()).isEmpty();
            assertThat((double) survey.counts().getOrDefault("unchecked", 0)).isLessThan(MOST_UNCHECKED * models);
        }
    }
}
