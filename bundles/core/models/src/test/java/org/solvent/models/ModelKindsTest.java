package org.solvent.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelKind;
import org.solvent.api.model.PeriodModel;
import org.solvent.api.model.TrendModel;
import org.solvent.distributions.LawService;
import org.solvent.distributions.PhaseTypeService;

/** Each kind's premiums and facts against closed forms, and what it refuses. */
class ModelKindsTest {
    private static final Laws LAWS = new LawService();
    private static final PhaseTypes PHASE_TYPES = new PhaseTypeService();
    private static final Law MEAN_TWO = PHASE_TYPES.exponential(0.5);

    private final List<String> notes = new ArrayList<>();

    private Model build(ModelKind kind, Keys keys) {
        return kind.build(keys.parameters(notes));
    }

    private void assertFact(ModelKind kind, Keys keys, String subject, String quantity, double expected) {
        assertThat(kind.describe(build(kind, keys)))
                .filteredOn(fact ->
                        fact.subject().equals(subject) && fact.quantity().equals(quantity))
                .singleElement()
                .satisfies(fact -> assertThat((Double) fact.value()).isCloseTo(expected, within(1e-9)));
    }

    @Test
    void renewal() {
        ModelKind kind = new RenewalKind(PHASE_TYPES);
        Keys keys = Keys.of("claims", MEAN_TWO, "frequency", 3, "loading", 0.25);
        assertFact(kind, keys, "business", "premium", 7.5);
        assertFact(kind, keys, "claims", "skewness", 2);
        assertFact(kind, keys, "ruin", "adjustment coefficient", 0.25 / (1.25 * 2));
        assertThat(notes).isEmpty();
        build(kind, Keys.of("claims", MEAN_TWO, "frequency", 3, "loading", 25));
        assertThat(notes).singleElement().asString().contains("write 0.25");
        assertThatThrownBy(() -> build(kind, Keys.of("claims", LAWS.pareto(1, 1), "frequency", 3, "loading", 0.1)))
                .hasMessageContainingAll("loading:", "give `premium`");
    }

    @Test
    void aChangingFrequencyEarnsItsLoadingAsItGrows() {
        Keys growth = Keys.of("intensity", "exponential", "initial", 3, "growth", 0.1);
        Model model =
                build(new RenewalKind(PHASE_TYPES), Keys.of("claims", MEAN_TWO, "frequency", growth, "loading", 0.25));
        assertThat(((TrendModel) model).income(2)).isCloseTo(75 * Math.expm1(0.2), within(1e-12));
    }

    @Test
    void cycle() {
        ModelKind kind = new CycleKind(PHASE_TYPES);
        Keys soft = Keys.of("premium", 3, "triggers", List.of(Keys.of("above", 2, "to", "Hard", "probability", 0.5)));
        Keys regimes = Keys.of("soft", soft, "hard", Keys.of("loading", 1), "lost", Keys.of("premium", 1));
        Keys keys = Keys.of("claims", MEAN_TWO, "frequency", 1, "trigger-rule", "component", "regimes", regimes);
        assertFact(kind, keys, "soft", "chance that a claim moves it to hard", 0.5 / Math.E);
        assertFact(kind, keys, "hard", "premium", 4);
        assertThat(String.join("\n", notes)).contains("lost is never reached", "up to 63% of triggers");
        assertThatThrownBy(() ->
                        build(kind, Keys.of("claims", MEAN_TWO, "frequency", 1, "regimes", Keys.of("soft", soft))))
                .hasMessageContaining("'Hard' is named but not defined");
    }

    private static Keys treaty(Keys reinsurer) {
        Keys layer = Keys.of("type", "excess-of-loss", "retention", 2);
        Keys insurer = Keys.of("capital", 1);
        return Keys.of(
                "claims",
                MEAN_TWO,
                "frequency",
                1,
                "premium",
                3,
                "treaty",
                layer,
                "insurer",
                insurer,
                "reinsurer",
                reinsurer);
    }

    @Test
    void aTreatyLeavesTheInsurerTheRestOfThePremium() {
        ModelKind kind = new TreatyKind(PHASE_TYPES, LAWS);
        assertFact(kind, treaty(Keys.of("capital", 1, "loading", 0.5)), "insurer", "premium", 3 - 1.5 * 2 / Math.E);
        assertThatThrownBy(() -> build(kind, treaty(Keys.of("capital", 1, "premium", 4))))
                .hasMessageContainingAll("reinsurer:", "more than the total");
    }

    @Test
    void dependent() {
        Law unit = PHASE_TYPES.exponential(1);
        Keys small = Keys.of("weight", 0.5, "wait", unit, "claim", unit);
        Keys large = Keys.of("weight", 0.5, "wait", MEAN_TWO, "claim", MEAN_TWO);
        Keys keys = Keys.of("loading", 0.2, "pairs", List.of(small, large));
        assertFact(new DependentKind(), keys, "pairs", "covariance of wait and claim", 0.25);
        assertFact(new DependentKind(), keys, "business", "premium", 1.2);
        assertThatThrownBy(
                        () -> build(new DependentKind(), Keys.of("loading", 0, "pairs", List.of(small, large, small))))
                .hasMessageContaining("sum to 1.5");
    }

    @Test
    void bailout() {
        ModelKind kind = new BailoutKind(PHASE_TYPES, LAWS);
        Keys parent = Keys.of("premium", 1);
        Keys sound = Keys.of("capital", 2, "claims", MEAN_TWO, "frequency", 1, "premium", 3);
        assertFact(kind, Keys.of("parent", parent, "subsidiary", sound), "subsidiary", "expected profit", 1);
        assertThatThrownBy(
                        () -> build(kind, Keys.of("parent", parent, "subsidiary", Keys.of("capital", 2, "floor", 3))))
                .hasMessageContaining("below the floor");
    }

    @Test
    void periodsReachAsFarAsTheirShortestList() {
        Keys insurer = Keys.of("capital", 1, "premium", new double[] {1, 2, 3});
        Keys reinsurer = Keys.of("capital", 1, "loading", 1);
        Keys quota = Keys.of("type", "quota-share", "retained", 0.75);
        Keys keys = Keys.of("losses", MEAN_TWO, "treaty", quota, "insurer", insurer, "reinsurer", reinsurer);
        assertFact(new PeriodsKind(), keys, "insurer, period 3", "expected profit", 1.5);
        assertFact(new PeriodsKind(), keys, "reinsurer, period 1", "premium", 1);
        assertThatThrownBy(() -> build(new PeriodsKind(), keys).checkHorizon(4)).hasMessageContaining("covers only 3");
    }

    @Test
    void multirisk() {
        Keys losses = Keys.of(
                "law", "joint-table", "points", new double[][] {{1}, {5}}, "weights", new double[] {0.75, 0.25});
        Keys risk = Keys.of("capital", 0, "loading", 0.5);
        PeriodModel model =
                (PeriodModel) build(new MultiriskKind(), Keys.of("risks", Keys.of("a", risk), "losses", losses));
        assertThat(model.risks().get(0).premium(0)).isEqualTo(3);
        assertThatThrownBy(() -> build(new MultiriskKind(), Keys.of("risks", Keys.of("any", risk), "losses", losses)))
                .hasMessageContaining("the name of an event");
    }
}
