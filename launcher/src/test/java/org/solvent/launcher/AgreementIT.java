package org.solvent.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Any two solvers agree within their stated errors. For the long run, give -Dmodels=10000 -Dpatience=1. */
class AgreementIT {
    @Test
    void solversAgreeOnModelsOfEveryKindOverWideRanges() {
        try (Solvent solvent = Solvent.at(Installation.HOME).start()) {
            Survey survey = new Survey(solvent, Duration.ofSeconds(Long.getLong("patience", 2)));
            LongStream.range(0, Long.getLong("models", 120)).forEach(survey::put);
            System.out.println(survey.counts);
            assertThat(survey.faults).isEmpty();
            assertThat(survey.counts)
                    .containsKeys(WideModels.KINDS.stream()
                            .map(kind -> "checked " + kind)
                            .toArray(String[]::new));
        }
    }
}
