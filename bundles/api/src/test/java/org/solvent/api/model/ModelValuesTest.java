package org.solvent.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;
import org.solvent.api.law.Treaty;
import org.solvent.api.law.UniformLaw;

class ModelValuesTest {
    private static final Law WAITS = new UniformLaw(0, 1);
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    private static RenewalModel renewal(double largestClaim) {
        return RenewalModel.of(new UniformLaw(0, largestClaim), WAITS, 5);
    }

    private static TreatyModel treaty(double retention) {
        TreatyModel.Party party = new TreatyModel.Party(1, 2, WAITS);
        return TreatyModel.of(WAITS, WAITS, Treaty.layer(retention, 1), party, party);
    }

    private static PeriodModel periods(double capital) {
        return PeriodModel.of(
                List.of(
                        new PeriodModel.Risk("a", capital, List.of(1.0, 2.0), 0),
                        new PeriodModel.Risk("b", 1, List.of(1.0), 0)),
                List.of(new JointLoss.Independent(List.of(WAITS, WAITS))),
                10);
    }

    private static CycleModel cycle(double rate) {
        return CycleModel.of(
                List.of(
                        Regime.of("never", renewal(1)),
                        Regime.of("hard", renewal(1)),
                        Regime.of("soft", renewal(2)).withMoves(Map.of("hard", rate))),
                "soft",
                CycleModel.TriggerRule.SIZE);
    }

    static Stream<Named<DoubleFunction<Model>>> kinds() {
        return Stream.of(
                Named.of("renewal", ModelValuesTest::renewal),
                Named.of("treaty", ModelValuesTest::treaty),
                Named.of("periods", ModelValuesTest::periods),
                Named.of("cycle", ModelValuesTest::cycle),
                Named.of("dependent", x -> DependentModel.of(renewal(x))),
                Named.of("trend", x -> TrendModel.withLoading(WAITS, new TrendModel.Intensity(List.of(x), 0, 1), 0.1)),
                Named.of(
                        "bailout",
                        x -> BailoutModel.of(
                                1, List.of(new BailoutModel.Subsidiary(renewal(1), x, 0, 1, Optional.empty())))));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void modelsAreEqualWhenTheirPartsAre(DoubleFunction<Model> kind) {
        assertThat(kind.apply(1))
                .isEqualTo(kind.apply(1))
                .hasSameHashCodeAs(kind.apply(1))
                .isNotEqualTo(kind.apply(2));
    }

    @Test
    void anotherSubjectMakesAnotherModel() {
        assertThat(treaty(1).about("reinsurer")).isNotEqualTo(treaty(1));
        assertThat(periods(3).about("b")).isNotEqualTo(periods(3));
        assertThat(periods(3).about("b").capitals(7)).containsExactly(3, 7);
    }

    @Test
    void theLoadingIsTheMarginOverExpectedClaims() {
        // Two claims a year, of mean 2, against a premium of 5.
        assertThat(renewal(4).loading()).isCloseTo(0.25, within(1e-15));
        assertThat(renewal(4).expectedProfit()).hasValue(1);
        assertThat(DependentModel.of(renewal(4)).loading()).isCloseTo(0.25, within(1e-15));
    }

    @Test
    void aCycleStartsWhereItIsToldAndDropsWhatItCannotReach() {
        assertThat(cycle(1).regimes()).extracting(Regime::name).containsExactly("soft", "hard");
        assertThat(cycle(1).indexOf("never")).isEqualTo(-1);
    }

    @Test
    void theHighestTriggerThatAClaimExceedsApplies() {
        Regime regime = Regime.of("soft", renewal(10))
                .withTriggers(List.of(
                        new Regime.Trigger(9, Map.of("crisis", 1.0)), new Regime.Trigger(5, Map.of("hard", 0.5))));
        Map<String, Double> chances = regime.triggerChances(new UniformLaw(0, 10));
        assertThat(chances.get("hard")).isCloseTo(0.2, within(1e-15));
        assertThat(chances.get("crisis")).isCloseTo(0.1, within(1e-15));
    }

    @Test
    void expectedClaimsAreTheIntegralOfTheIntensity() {
        int steps = 60_000;
        for (TrendModel.Intensity intensity : List.of(
                new TrendModel.Intensity(List.of(3.0, -1.0, 0.5), 0, 4),
                new TrendModel.Intensity(List.of(3.0), 0.2, INFINITE))) {
            double integral = IntStream.range(0, steps)
                    .mapToDouble(k -> intensity.at(6 * (k + 0.5) / steps) * 6 / steps)
                    .sum();
            assertThat(intensity.cumulated(6)).isCloseTo(integral, within(1e-7));
        }
    }

    @Test
    void aHorizonWithoutMeaningIsRefused() {
        TrendModel falling =
                TrendModel.withPremium(WAITS, new TrendModel.Intensity(List.of(2.0, -1.0), 0, INFINITE), 1);
        falling.checkHorizon(2);
        assertThatThrownBy(() -> falling.checkHorizon(3)).hasMessageContaining("negative");
        assertThatThrownBy(() -> periods(1).checkHorizon(1.5)).hasMessageContaining("whole number");
        assertThatThrownBy(() -> periods(1).checkHorizon(3)).hasMessageContaining("covers only 2");
    }

    @Test
    void negativeAmountsAreRefused() {
        assertThatThrownBy(() -> RenewalModel.of(new UniformLaw(-1, 1), WAITS, 1))
                .isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> RenewalModel.of(WAITS, WAITS, -1)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> cycle(-1)).isInstanceOf(BadInputException.class);
    }
}
