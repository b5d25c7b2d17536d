package org.solvent.api.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.solvent.api.BadInputException;

class ObservationsTest {
    private final Observations three = Observations.of(2, 4, 8);

    @Test
    void aWeightCountsAsThatManyClaims() {
        Observations weighted = three.withWeights(2, 1, 1);
        assertThat(weighted.count()).isEqualTo(4);
        assertThat(weighted.mean()).isEqualTo(4);
    }

    @Test
    void aSelectionKeepsEverythingAboutItsRows() {
        Observations full = three.withWeights(1, 2, 3).withThresholds(0, 1, 2).withCensoring(false, false, true);
        assertThat(full.select(2, 0))
                .isEqualTo(Observations.of(8, 2)
                        .withWeights(3, 1)
                        .withThresholds(2, 0)
                        .withCensoring(true, false));
    }

    @Test
    void everyPartCountsInEquality() {
        assertThat(three)
                .hasSameHashCodeAs(Observations.of(2, 4, 8))
                .isNotEqualTo(Observations.of(2, 4, 9))
                .isNotEqualTo(three.withWeights(1, 1, 2))
                .isNotEqualTo(three.withThresholds(1, 1, 1))
                .isNotEqualTo(three.withCensoring(false, false, true));
    }

    @Test
    void theCallersArrayIsNotKept() {
        double[] amounts = {2, 4, 8};
        Observations copied = Observations.of(amounts);
        amounts[0] = 3;
        assertThat(copied).isEqualTo(three);
    }

    @Test
    void whatCannotBeFittedIsRefused() {
        assertThatThrownBy(Observations::of).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> Observations.of(1, 0)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> three.withWeights(1, 1)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> three.withThresholds(3, 3, 3)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> three.withCensoring(true, true, true)).isInstanceOf(BadInputException.class);
    }
}
