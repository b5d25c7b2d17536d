package org.solvent.api.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Treaty.Side;

class TreatyTest {
    private static final Law LOSS = new UniformLaw(0, 10);

    static Stream<Treaty> treaties() {
        Random random = new Random(1);
        return Stream.concat(
                Stream.of(Treaty.quotaShare(0), Treaty.quotaShare(0.3), Treaty.layer(4, Double.POSITIVE_INFINITY)),
                Stream.generate(() -> Treaty.layer(random.nextDouble(12), random.nextDouble(6)))
                        .limit(10));
    }

    @ParameterizedTest
    @MethodSource("treaties")
    void theSidesPayTheWholeLoss(Treaty treaty) {
        for (double loss = 0; loss < 20; loss += 0.37) {
            assertThat(treaty.paid(Side.INSURER, loss) + treaty.paid(Side.REINSURER, loss))
                    .isCloseTo(loss, within(1e-13));
        }
    }

    @ParameterizedTest
    @MethodSource("treaties")
    void theExpectedPaymentIsTheAverageOfThePayments(Treaty treaty) {
        int steps = 20_000;
        for (Side side : Side.values()) {
            for (double cap : new double[] {1.5, 5, Double.POSITIVE_INFINITY}) {
                double average = IntStream.range(0, steps)
                        .mapToDouble(k -> Math.min(cap, treaty.paid(side, LOSS.quantile((k + 0.5) / steps))))
                        .average()
                        .orElseThrow();
                assertThat(treaty.expected(side, LOSS, cap)).isCloseTo(average, within(1e-7));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("treaties")
    void anyLossAboveTheGreatestCostsMore(Treaty treaty) {
        for (Side side : Side.values()) {
            double greatest = treaty.greatestLoss(side, 2);
            assertThat(treaty.paid(side, Math.min(greatest, 1e6))).isLessThanOrEqualTo(2 + 1e-12);
            if (Double.isFinite(greatest)) {
                assertThat(treaty.paid(side, greatest + 1e-6)).isGreaterThan(2);
            }
        }
    }

    @Test
    void treatiesWithTheSameTermsAreEqual() {
        assertThat(Treaty.layer(1, 2))
                .isEqualTo(Treaty.layer(1, 2))
                .hasSameHashCodeAs(Treaty.layer(1, 2))
                .isNotEqualTo(Treaty.layer(1, 3))
                .isNotEqualTo(Treaty.layer(2, 2));
        assertThat(Treaty.quotaShare(0.5)).isEqualTo(Treaty.quotaShare(0.5)).isNotEqualTo(Treaty.quotaShare(0.6));
    }

    @Test
    void termsOutOfRangeAreRefused() {
        assertThatThrownBy(() -> Treaty.quotaShare(1.1)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> Treaty.quotaShare(Double.NaN)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> Treaty.layer(-1, 2)).isInstanceOf(BadInputException.class);
    }
}
