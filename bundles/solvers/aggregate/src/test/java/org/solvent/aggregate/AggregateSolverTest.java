package org.solvent.aggregate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.solvent.aggregate.Companies.LAWS;
import static org.solvent.aggregate.Companies.company;
import static org.solvent.aggregate.Companies.layer;
import static org.solvent.aggregate.Companies.line;
import static org.solvent.aggregate.Companies.single;
import static org.solvent.aggregate.Companies.stopLoss;
import static org.solvent.aggregate.Companies.tower;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.solvent.api.BadInputException;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Layer;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.loss.LayerPrice;
import org.solvent.api.loss.LossFigure;
import org.solvent.api.loss.LossRequest;
import org.solvent.api.solver.Control;

class AggregateSolverTest {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    private static Figures besideALargeBook(Layer.Builder cover) {
        return Figures.of(
                company(
                        0,
                        List.of(
                                line("fire", LAWS.pareto(2.2, 4), 200, 0),
                                line("motor", LAWS.lognormal(-3, 1), 5000, 0.1)),
                        tower("property", cover).onLines(List.of("fire"))),
                0.995);
    }

    @Test
    void coverThatIsNeverUsedUpSharesTheTailAsUnlimitedCoverDoes() {
        Figures unlimited = besideALargeBook(layer("cover", 50, 250));
        Figures reinstated = besideALargeBook(layer("cover", 50, 250).reinstatements(Collections.nCopies(9, 0.0)));
        for (String line : List.of("fire", "motor")) {
            LossFigure expected = unlimited.get(line, LossFigure.ALLOCATED_TVAR);
            LossFigure found = reinstated.get(line, LossFigure.ALLOCATED_TVAR);
            assertThat(found.value()).isCloseTo(expected.value(), within(found.error() + expected.error()));
            assertThat(found.error() + expected.error()).isLessThan(2e-5 * found.value());
        }
    }

    @Test
    void theExampleHasEveryFigureAndSaysWhichAreSimulated() {
        CompanyModel company = Companies.example(1);
        Figures figures = Figures.of(company, 0.995);
        assertThat(figures.rows().stream().map(LossFigure::subject).distinct())
                .containsExactly(
                        "gross",
                        "ceded",
                        "net",
                        "outgo",
                        "fire",
                        "motor",
                        "property",
                        "first",
                        "second",
                        "quota",
                        "cover");
        assertThat(figures.rows())
                .filteredOn(row -> row.error() > 1e-5 * row.value())
                .extracting(LossFigure::subject)
                .containsOnly("ceded", "outgo");
        assertThat(figures.notes()).hasSize(2).allMatch(note -> note.contains("`ceded`, `outgo`"));

        Map<String, LayerPrice> prices = new AggregatePricer().price(company, Control.NONE);
        assertThat(prices).containsOnlyKeys("first", "second", "cover");
        prices.forEach((name, price) -> assertThat(price.purePremium())
                .isCloseTo(figures.get(name, LossFigure.PURE_PREMIUM).value(), within(1e-5 * price.purePremium())));
        figures.assertHolds(
                "second", LossFigure.PREMIUM, 1.6 * prices.get("second").purePremium());
    }

    @Test
    void infiniteMomentsStayWithWhoeverKeepsTheTail() {
        Figures figures = Figures.of(
                company(
                        0,
                        List.of(line("wild", LAWS.pareto(0.8, 1), 5, 0), line("heavy", LAWS.pareto(1.5, 1), 5, 0)),
                        tower("cover", layer("all", 15, INFINITE).premium(1)).onLines(List.of("wild"))),
                0.99);
        for (String subject : List.of("gross", "ceded", "wild", "all")) {
            for (String statistic : List.of(LossFigure.MEAN, LossFigure.SD, LossFigure.TVAR)) {
                assertThat(figures.get(subject, statistic).value()).isInfinite();
            }
            assertThat(figures.get(subject, LossFigure.VAR).value()).isFinite();
        }
        assertThat(figures.get("all", LossFigure.PURE_PREMIUM).value()).isInfinite();
        assertThat(figures.get("net", LossFigure.SD).value()).isInfinite();
        assertThat(figures.get("wild", LossFigure.ALLOCATED_TVAR).value()).isFinite();
        figures.assertHolds("net", LossFigure.MEAN, 5 * 5 * (Math.pow(16, 0.2) - 1) + 5 * 2);
        figures.assertHolds("all", LossFigure.HIT_PROBABILITY, -Math.expm1(-5 * Math.pow(16, -0.8)));
    }

    @Test
    void aLineWithAFiniteMeanHasAFiniteShareOfAnInfiniteTail() {
        Figures figures = Figures.of(
                company(0, List.of(line("wild", LAWS.pareto(0.9, 1), 5, 0), line("tame", LAWS.gamma(1, 1, 0), 5, 0))),
                0.999);
        assertThat(figures.get("wild", LossFigure.ALLOCATED_TVAR).value()).isInfinite();
        // The worst years are the wild line's, in which the tame one is hardly worse than usual.
        assertThat(figures.get("tame", LossFigure.ALLOCATED_TVAR).value()).isBetween(5.0, 5.01);
    }

    @Test
    void aRemoteLayerKeepsItsDigits() {
        Figures figures = Figures.of(
                single(
                        LAWS.gamma(1, 1, 0),
                        100,
                        0,
                        tower("tower", layer("remote", 25, 1).reinstatements(List.of(1.0)))),
                0.995);
        double count = 100 * Math.exp(-25);
        assertThat(figures.get("remote", LossFigure.MEAN).value())
                .isCloseTo(-count * Math.expm1(-1), within(1e-5 * count));
        assertThat(figures.get("remote", LossFigure.HIT_PROBABILITY).value()).isCloseTo(count, within(1e-5 * count));
        figures.assertHolds("remote", LossFigure.VAR, 0);
    }

    @Test
    void aLevelBeyondTheSimulatedYearsHasNoStatedError() {
        LossRequest request = LossRequest.atLevels(0.9999).withSubjects("ceded");
        Figures figures = Figures.of(Companies.example(1), request, Figures.FEW_YEARS);
        assertThat(figures.get("ceded", LossFigure.VAR).error()).isInfinite();
    }

    @Test
    void aSubjectThatCannotBeSimulatedCostsOnlyItself() {
        CompanyModel company = single(
                LAWS.gamma(1, 1, 0),
                1e6,
                0,
                tower("tower", layer("working", 1, 1)),
                stopLoss("cover", 770_000, 10_000));
        Figures figures = Figures.of(company, 0.99);
        figures.assertHolds("working", LossFigure.MEAN, 1e6 * (Math.exp(-1) - Math.exp(-2)));
        assertThat(figures.notes()).anyMatch(note -> note.startsWith("figures are missing for `ceded`:"));
        assertThatThrownBy(
                        () -> Figures.of(company, LossRequest.atLevels(0.99).withSubjects("ceded"), Figures.FEW_YEARS))
                .isInstanceOf(NoSolverException.class)
                .hasMessageContaining("367,879 claims a year");
    }

    @Test
    void anUnknownSubjectIsRefusedWithTheKnownOnes() {
        assertThatThrownBy(() -> Figures.of(
                        Companies.example(1), LossRequest.atLevels().withSubjects("nett"), Figures.FEW_YEARS))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("`nett`", "net, outgo, fire, motor, property, first");
    }

    @Test
    void itCanBeCancelled() {
        assertThatThrownBy(() -> new AggregateSolver()
                        .loss(LossRequest.atLevels(0.99), LossRequest.question(Companies.example(1)), () -> true))
                .isInstanceOf(CancellationException.class);
    }
}
