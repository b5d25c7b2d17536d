package org.solvent.analysis.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.analysis.ModelAnalysis;
import org.solvent.api.analysis.Scenarios;
import org.solvent.api.engine.Run;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.BailoutModel;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;
import org.solvent.api.model.Regime;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Options;
import org.solvent.distributions.PhaseTypeService;

class DecisionsTest {
    private static final PhaseTypes LAWS = new PhaseTypeService();
    private static final RenewalModel BUSINESS = RenewalModel.of(LAWS.exponential(1), LAWS.exponential(2), 3);

    /** The probability is least at x = 2, and 0.01 more at 1 and at 3. */
    private static ModelAnalysis.Optimum optimum(double error, String event, OptionalDouble leastProfit) {
        return Toys.analysis(error, question -> 0.1 + Math.pow(Toys.x(question.model()) - 2, 2) / 100)
                .optimize(
                        Toys.Document.PLAIN,
                        Scenarios.NONE.vary("x", List.of(-1, 0, 1, 2, 3, 5)),
                        model -> Toys.question(model).withEvents(List.of(event)),
                        leastProfit,
                        Run.DEFAULT,
                        candidate -> {});
    }

    @Test
    void ruinIsMadeLeastAndSurvivalGreatest() {
        ModelAnalysis.Optimum least = optimum(1e-6, "ruin", OptionalDouble.empty());
        assertThat(least.best().settings()).containsEntry("x", 2);
        assertThat(least.sweep().failed()).isEqualTo(1);
        assertThat(optimum(1e-6, "survival", OptionalDouble.empty()).best().settings())
                .containsEntry("x", 5);
    }

    @Test
    void settingsAreTiedOnceTheirErrorsMeet() {
        assertThat(optimum(0.0049, "ruin", OptionalDouble.empty()).isTied()).isFalse();
        assertThat(optimum(0.0051, "ruin", OptionalDouble.empty()).isTied()).isTrue();
    }

    @Test
    void aFloorOnProfitAdmitsItsOwnValue() {
        ModelAnalysis.Optimum optimum = optimum(1e-6, "ruin", OptionalDouble.of(3));
        assertThat(optimum.best().settings()).containsEntry("x", 3);
        assertThat(optimum.ineligible()).isEqualTo(3);
        assertThatThrownBy(() -> optimum(1e-6, "ruin", OptionalDouble.of(6))).hasMessageContaining("--min-profit");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-4, 1, 2.345, 7.9, 20})
    void theSplitFindsTheLeastRuinWithinItsRange(double ideal) {
        Model group = BailoutModel.of(1, List.of(new BailoutModel.Subsidiary(BUSINESS, 2, 1, 1, Optional.empty())));
        ModelAnalysis.CapitalSplit split = Toys.analysis(1e-14, question -> {
                    BailoutModel asked = (BailoutModel) question.model();
                    return Math.pow(asked.subsidiaries().get(0).capital() - ideal, 2) / 1000;
                })
                .split(group, 8, 10, Options.NONE, Run.DEFAULT);
        assertThat(split.subsidiaryCapital()).isCloseTo(Math.max(1, Math.min(8, ideal)), within(3e-4));
        assertThat(split.parent().rows().get(0).capital() + split.subsidiaryCapital())
                .isCloseTo(8, within(1e-12));
    }

    @Test
    void weakerFeedbackMovesTheMarketJustAsOften() {
        Regime soft = Regime.of("soft", BUSINESS).withTriggers(List.of(new Regime.Trigger(1, Map.of("hard", 1.0))));
        Model cycle =
                CycleModel.of(List.of(soft, Regime.of("hard", BUSINESS)), "soft", CycleModel.TriggerRule.values()[0]);
        List<Double> rates = new ArrayList<>();
        List<ModelAnalysis.Feedback> levels = Toys.analysis(1e-9, question -> {
                    Regime asked = ((CycleModel) question.model()).regimes().get(0);
                    double triggered = asked.triggerChances(BUSINESS.claims()).getOrDefault("hard", 0.0);
                    rates.add(2 * triggered + asked.moves().getOrDefault("hard", 0.0));
                    return 0.1 + 0.1 * triggered * Math.E;
                })
                .feedback(Toys.question(cycle), new double[] {0, 0.5, 1}, Run.DEFAULT);
        // Two claims a year, each above 1 with probability 1/e.
        assertThat(rates).hasSize(3).allSatisfy(rate -> assertThat(rate).isCloseTo(2 / Math.E, within(1e-12)));
        for (ModelAnalysis.Feedback level : levels) {
            assertThat(level.relativeChanges().get(0)).isCloseTo((level.share() - 1) / 2, within(1e-12));
        }
    }

    @Test
    void aModelOfAnotherKindIsRefusedWithTheKindToGive() {
        ModelAnalysis analysis = Toys.analysis(0, question -> 0);
        Model toy = new Toys.Toy(1);
        assertThatThrownBy(() -> analysis.split(toy, 1, 1, Options.NONE, Run.DEFAULT))
                .hasMessageContaining("give a bailout model");
        assertThatThrownBy(() -> analysis.feedback(Toys.question(toy), new double[1], Run.DEFAULT))
                .hasMessageContaining("give a cycle model");
        assertThatThrownBy(() -> analysis.approximate(toy, 1e-3)).hasMessageContaining("a toy model");
    }

    @Test
    void aKindThatDescribesNothingIsStillDescribed() {
        assertThat(Toys.analysis(0, question -> 0).describe(Toys.Document.PLAIN, Run.DEFAULT))
                .contains(
                        new Fact("model", "kind", "toy"),
                        new Fact("model", "typical amount", 3.0),
                        new Fact("model", "expected profit", 1.0),
                        new Fact("definition", "x", 1.0));
    }
}
