package org.solvent.aggregate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solvent.aggregate.Companies.LAWS;
import static org.solvent.aggregate.Companies.company;
import static org.solvent.aggregate.Companies.layer;
import static org.solvent.aggregate.Companies.line;
import static org.solvent.aggregate.Companies.observed;
import static org.solvent.aggregate.Companies.tower;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.numerics.Bounded;

/** The simulation, with its smooth sums of small claims, on companies whose figures the lattices also give. */
class SimulationTest {
    static Stream<CompanyModel> companies() {
        ReinsuranceTreaty tower = tower(
                        "tower",
                        layer("low", 100, 200).aggregateDeductible(150).reinstatements(List.of(1.0)),
                        layer("high", 300, 700).reinstatements(List.of()).share(0.8))
                .onLines(List.of("fire"));
        return Stream.of(
                Companies.example(1),
                company(
                        0.05,
                        List.of(
                                line("fire", LAWS.pareto(2.1, 1), 1e5, 0.1),
                                line("motor", LAWS.gamma(2, 1, 0), 9e5, 0.02)),
                        tower),
                company(
                        0,
                        List.of(line("fire", LAWS.pareto(1.3, 20), 10, 0.3), line("glass", observed(5), 200, 0)),
                        tower));
    }

    private static void assertAgree(Bounded simulated, Bounded exact, String what) {
        assertThat(simulated.value()).as(what).isCloseTo(exact.value(), within(simulated.error() + exact.error()));
        assertThat(simulated.error()).as(what).isLessThanOrEqualTo(0.2 * exact.value());
    }

    @ParameterizedTest
    @MethodSource("companies")
    void simulatedFiguresCoverExactOnes(CompanyModel company) {
        Book book = new Book(company);
        List<Subject> subjects = List.of(Subject.NET, new Subject(Subject.Kind.TREATY, 0), Subject.ALLOCATED);
        Amounts exact = new Amounts(book, subjects, Options.NONE.with(Options.TOLERANCE, 1e-4), Control.NONE);
        SimulatedLaws simulated = new SimulatedLaws(
                book,
                new Simulation(book, subjects, Options.NONE.with(Simulation.YEARS, 100_000), Control.NONE),
                new ExactLaws(book, 1e-6, Lattices.LARGEST_SIZE, Control.NONE));
        for (Subject subject : subjects) {
            double amount = exact.law(subject).valueAtRisk(0.8).value();
            List<Function<YearlyAmount, Bounded>> figures = List.of(
                    YearlyAmount::mean,
                    YearlyAmount::deviation,
                    law -> law.valueAtRisk(0.99),
                    law -> law.tailValueAtRisk(0.99),
                    law -> law.exceedance(0.99 * amount, false));
            for (Function<YearlyAmount, Bounded> figure : figures) {
                assertAgree(
                        figure.apply(simulated.law(subject)),
                        figure.apply(exact.law(subject)),
                        subject + " figure " + figures.indexOf(figure));
            }
        }
        Bounded[] shares = simulated.tailMeansByLine(List.of(0.99)).get(0.99);
        Bounded[] exactShares = exact.tailMeansByLine(List.of(0.99)).get(0.99);
        for (int line = 0; line < shares.length; line++) {
            assertAgree(shares[line], exactShares[line], "line " + line);
        }
        assertThat(exact.simulation()).isEmpty();
    }
}
