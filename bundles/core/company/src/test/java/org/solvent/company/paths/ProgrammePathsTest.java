package org.solvent.company.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solvent.company.Companies.ACCOUNTANT;
import static org.solvent.company.Companies.LAWS;
import static org.solvent.company.Companies.PHASE_TYPES;
import static org.solvent.company.Companies.layer;
import static org.solvent.company.Companies.line;
import static org.solvent.company.Companies.oneLine;
import static org.solvent.company.paths.DynamicsTest.PATHS;
import static org.solvent.company.paths.DynamicsTest.draw;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.law.Law;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;

class ProgrammePathsTest {
    private static final List<String> YEAR_END = List.of(CompanyModel.YEAR_END_RUIN);
    private static final int SCALE = Integer.getInteger("paths.scale", 1);

    private static Question limitedCover(double unit) {
        double[] amounts = Stream.of(1, 1, 2, 2, 3, 5, 8, 12, 20, 45)
                .mapToDouble(amount -> amount * unit)
                .toArray();
        CompanyModel company = CompanyModel.builder(List.of(line("fire", LAWS.empirical(amounts), 10, 150 * unit)
                        .frequencyCv(0.25)
                        .expenses(0.1)
                        .build()))
                .treaties(List.of(ReinsuranceTreaty.excessOfLoss(
                        "cover",
                        List.of(layer("cover", 20 * unit, 10 * unit, 18 * unit)
                                .aggregateDeductible(10 * unit)
                                .reinstatements(List.of(1.0, 0.5))
                                .build()))))
                .build();
        return Question.of(company, new double[] {100 * unit}, new double[] {3});
    }

    @Test
    void reinstatementsAgreeWithEightMillionIndependentPaths() {
        Trial trial = draw(limitedCover(1), 200_000);
        assertThat(trial.probability(100)).isCloseTo(0.0759005, within(trial.error(0.076) + 0.0002));
    }

    @Test
    void theMoneyUnitChangesNoPath() {
        for (List<String> event : List.of(List.of("ruin"), YEAR_END)) {
            assertThat(draw(limitedCover(1e7).withEvents(event), 20_000).probability(1e9))
                    .isEqualTo(draw(limitedCover(1).withEvents(event), 20_000).probability(100));
        }
    }

    @Test
    void aYearThatEndsAtExactlyZeroIsNoRuin() {
        // Claims of 0.1 against a premium of 0.3: ruin takes four of them. A geometric count has P(N > 3) = (3/4)⁴.
        CompanyModel company = oneLine(LAWS.empirical(new double[] {0.1}), 3, 0.3)
                .sharedFrequencyCv(1)
                .build();
        Trial trial =
                draw(Question.of(company, new double[] {0}, new double[] {1}).withEvents(YEAR_END), 100_000);
        assertThat(trial.probability(0)).isCloseTo(Math.pow(0.75, 4), within(trial.error(0.32)));
    }

    @Test
    void reinsuranceDearerThanThePremiumsRuinsAtAKnownTime() {
        // With no claim kept, the capital is 10 - (10 - u) exp(t / 10).
        CompanyModel company = oneLine(PHASE_TYPES.exponential(1), 1, 1)
                .treaties(List.of(ReinsuranceTreaty.excessOfLoss(
                        "all",
                        List.of(layer("all", Double.POSITIVE_INFINITY, 0, 2).build()))))
                .interest(0.1)
                .build();
        Trial trial = draw(
                Question.of(company, new double[] {2, 5, 11}, new double[] {50}).withDiscount(0.1), 10);
        assertThat(trial.probability(2)).isCloseTo(0.8, within(1e-9));
        assertThat(trial.probability(5)).isCloseTo(0.5, within(1e-9));
        assertThat(trial.probability(11)).isZero();
    }

    static Stream<Question> books() {
        Law motor = LAWS.lognormal(-1, 1);
        CompanyModel.Builder two = CompanyModel.builder(List.of(
                line("fire", LAWS.pareto(2.2, 4), 30, 130).build(),
                line("motor", motor, 300, 200).frequencyCv(0.05).build()));
        ReinsuranceTreaty tower = ReinsuranceTreaty.excessOfLoss(
                        "tower",
                        List.of(layer("tower", 40, 10, 15)
                                .reinstatements(List.of(1.0))
                                .build()))
                .onLines(List.of("fire"));
        ReinsuranceTreaty quota =
                ReinsuranceTreaty.quotaShare("quota", 0.7, 0.1).onLines(List.of("motor"));
        ReinsuranceTreaty stop = ReinsuranceTreaty.stopLoss(
                "stop", List.of(layer("stop", 30, 240, 8).share(0.9).build()));
        double[] capitals = {10, 30, 60};
        Question limited = Question.of(two.treaties(List.of(tower, quota)).build(), capitals, new double[] {1});
        Question stopped =
                limited.withModel(two.treaties(List.of(tower, quota, stop)).build());
        return Stream.of(
                limited,
                limited.withEvents(YEAR_END),
                stopped,
                stopped.withEvents(YEAR_END),
                limited.withModel(
                        two.interest(0.1).volatility(10).dividendBarrier(70).build()));
    }

    @ParameterizedTest
    @MethodSource("books")
    void smallClaimsDrawnAsASumStayWithinTheStatedBias(Question question) {
        CompanyModel company = (CompanyModel) question.model();
        CompanyWalk summed = new CompanyWalk(
                company,
                ACCOUNTANT.premiums(company, Control.NONE),
                question,
                new Book(company, LAWS).split(8),
                CompanyWalk.Stop.at(1));
        Trial quick = new Trial(summed, question, SCALE * 40_000, 1);
        Trial whole = new Trial(PATHS.detailed(company, question, 1), question, SCALE * 40_000, 2);
        for (double capital : question.capitals()) {
            double truth = whole.probability(capital);
            assertThat(quick.probability(capital))
                    .isCloseTo(truth, within(Math.sqrt(2) * whole.error(truth) + summed.bias(capital, 1, truth)));
        }
    }

    @Test
    void aMillionClaimsAYearTakeFewDrawsAndMatchTheGammaSeries() {
        // Given n claims the total is Erlang, so its third cumulant is known; Edgeworth's next term is below 1e-6.
        CompanyModel company = oneLine(PHASE_TYPES.exponential(1), 1e6, 1e6).build();
        double deviation = Math.sqrt(2e6);
        Question question = Question.of(company, new double[] {2 * deviation}, new double[] {1})
                .withEvents(YEAR_END);
        double expected = 0.022750131948179195 + 0.05399096651318806 * 3 / 6 * 6e6 / Math.pow(deviation, 3);
        assertThat(PATHS.finite(company, question, 1).claimsPerPath()).isLessThan(1000);
        Trial trial = draw(question, 300_000);
        assertThat(trial.probability(2 * deviation)).isCloseTo(expected, within(trial.error(expected)));
    }

    @Test
    void theTailTableInvertsTheSurvivalFunction() {
        for (Law law : List.of(
                LAWS.pareto(0.8, 3),
                LAWS.lognormal(0, 2),
                LAWS.generalisedPareto(-0.1, 3),
                PHASE_TYPES.mixedErlang(new double[] {0.99, 0.01}, new int[] {2, 200}, 2))) {
            TailTable table = new TailTable(law, 9);
            for (double hazard = 0.013; hazard < 12; hazard += 0.37) {
                double given = hazard;
                double amount = table.sampler(() -> given).getAsDouble();
                assertThat(-Math.log(law.survival(amount) / law.survival(9)))
                        .isCloseTo(hazard, within(2e-5 * Math.exp(hazard / 2)));
            }
        }
    }
}
