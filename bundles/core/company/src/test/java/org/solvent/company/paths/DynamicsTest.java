package org.solvent.company.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.solvent.company.Companies.ACCOUNTANT;
import static org.solvent.company.Companies.LAWS;
import static org.solvent.company.Companies.PHASE_TYPES;
import static org.solvent.company.Companies.oneLine;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.law.Law;
import org.solvent.api.loss.LossFigure;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Question;

/** Paths under interest, volatility and a barrier. Figures with many digits are from scale functions at 60 digits. */
class DynamicsTest {
    static final CompanyPaths PATHS =
            new CompanyPaths(() -> ACCOUNTANT, company -> LossFigure.of("outgo", "mean", 0, 0), LAWS);

    private static final int SCALE = Integer.getInteger("paths.scale", 1);
    private static final double FOR_EVER = Double.POSITIVE_INFINITY;
    private static final Law TWO_SORTS = PHASE_TYPES.hyperexponential(new double[] {0.75, 0.25}, new double[] {2, 0.5});

    private static Question ask(CompanyModel.Builder company, double horizon, double... capitals) {
        return Question.of(company.build(), capitals, new double[] {horizon});
    }

    static Trial draw(Question question, int paths) {
        CompanyModel company = (CompanyModel) question.model();
        double end = question.horizons()[0];
        Walk walk = Double.isInfinite(end)
                ? PATHS.ultimate(company, question, 1e-5).orElseThrow()
                : PATHS.finite(company, question, end);
        return new Trial(walk, question, SCALE * paths, 20 + SCALE);
    }

    private static void expect(Question question, int paths, double... probabilities) {
        Trial trial = draw(question, paths);
        for (int k = 0; k < probabilities.length; k++) {
            assertThat(trial.probability(question.capitals()[k]))
                    .as("from %s", question.capitals()[k])
                    .isCloseTo(probabilities[k], within(trial.error(probabilities[k])));
        }
    }

    private static CompanyModel.Builder withoutClaims(double premium) {
        return oneLine(PHASE_TYPES.exponential(1), 1e-12, premium);
    }

    @Test
    void volatilityRuinsBetweenClaims() {
        CompanyModel.Builder company = oneLine(TWO_SORTS, 2, 2.25).volatility(0.8);
        expect(ask(company, 1, 0, 0.5, 10), 400_000, 1, 0.42546375501249983, 0.006137060093213696);
        expect(ask(company, 10, 0.5, 10), 100_000, 0.6832545884076825, 0.08423010295123809);
        expect(ask(company, FOR_EVER, 0.5, 10), 20_000, 0.7449155712643529, 0.1823004557611951);
    }

    @Test
    void aBarrierCapsEveryCapitalAboveIt() {
        CompanyModel.Builder company = oneLine(TWO_SORTS, 2, 2.25).dividendBarrier(15);
        Trial trial = draw(ask(company, 60, 2, 10, 15, 40), 40_000);
        assertThat(trial.probability(10)).isCloseTo(0.37618422233394955, within(trial.error(0.376)));
        assertThat(trial.probability(40)).isEqualTo(trial.probability(15)).isLessThan(trial.probability(10));
    }

    @Test
    void interestFollowsSegerdahlsFormula() {
        CompanyModel.Builder company =
                oneLine(PHASE_TYPES.exponential(1), 1, 1.1).interest(0.05);
        expect(ask(company, FOR_EVER, 0, 5), 15_000, 0.790954004422891, 0.1776111023563522);
    }

    @Test
    void dividendsAreDiscountedUntilRuin() {
        Trial above = draw(
                ask(oneLine(TWO_SORTS, 2, 2.25).dividendBarrier(15), 600, 20).withDiscount(0.02), 10_000);
        assertThat(above.meanDividends()).isCloseTo(29.71232579274488, within(above.dividendsError()));
        CompanyModel.Builder narrow =
                oneLine(PHASE_TYPES.erlang(2, 1), 10, 21.4).volatility(1.4).dividendBarrier(0.3663229224153719);
        Trial trial = draw(ask(narrow, 100, 0.2).withDiscount(0.1), 20_000);
        assertThat(trial.meanDividends()).isCloseTo(2.021649821232862, within(trial.dividendsError()));
    }

    /** Solves σ²f''/2 + (c + δx) f' = qf from zero by Runge and Kutta's rule, and gives f and f' at x. */
    private static double[] diffusion(double[] start, double x, double premium, double interest, double discount) {
        int steps = 2000;
        double h = x / steps;
        double[] y = start.clone();
        for (int k = 0; k < steps; k++) {
            double[] sum = new double[2];
            double[] slope = new double[2];
            for (int stage = 0; stage < 4; stage++) {
                double ahead = h * ((stage + 1) / 2) / 2;
                double value = y[0] + ahead * slope[0];
                double derivative = y[1] + ahead * slope[1];
                slope = new double[] {
                    derivative, 2 * (discount * value - (premium + interest * (k * h + ahead)) * derivative)
                };
                double weight = stage % 3 == 0 ? 1 : 2;
                sum[0] += weight * slope[0];
                sum[1] += weight * slope[1];
            }
            y = new double[] {y[0] + h * sum[0] / 6, y[1] + h * sum[1] / 6};
        }
        return y;
    }

    @Test
    void allThreeTogetherFollowTheDiffusionsEquation() {
        double premium = 0.3;
        double interest = 0.25;
        double discount = 1.5;
        double barrier = 1.5;
        double[] fromZero = {0, 1};
        double[] fromOne = {1, 0};
        double slopeAtBarrier = diffusion(fromZero, barrier, premium, interest, discount)[1];
        double mix = diffusion(fromOne, barrier, premium, interest, discount)[1] / slopeAtBarrier;
        double[] capitals = {0.3, 0.8, 1.5};
        double[] ruin = new double[capitals.length];
        for (int k = 0; k < capitals.length; k++) {
            ruin[k] = diffusion(fromOne, capitals[k], premium, interest, discount)[0]
                    - mix * diffusion(fromZero, capitals[k], premium, interest, discount)[0];
        }
        CompanyModel.Builder company =
                withoutClaims(premium).volatility(1).interest(interest).dividendBarrier(barrier);
        expect(ask(company, 8, capitals).withDiscount(discount), 20_000, ruin);
        Trial trial = draw(ask(company, 8, 0.8).withDiscount(discount), 20_000);
        assertThat(trial.meanDividends())
                .isCloseTo(
                        diffusion(fromZero, 0.8, premium, interest, discount)[0] / slopeAtBarrier,
                        within(trial.dividendsError()));
    }

    @Test
    void theTimeOfRuinWithinOneLongStepIsRight() {
        // Brownian motion with drift 0.5 and variance 1: E[exp(-qτ)] = exp(-u (0.5 + √(0.25 + 2q))).
        Question question =
                ask(withoutClaims(0.5).volatility(1), 4, 0.1, 0.3, 1).withDiscount(3);
        expect(question, 400_000, Math.exp(-0.3), Math.exp(-0.9), Math.exp(-3));
    }

    @Test
    void theCauseOfRuinFollowsTheLundbergRoots() {
        // With Exp(1) claims at rate 1, premium 2 and variance 2, κ(-r) = 0 at r² - 3r + 1 = 0. The chance of creeping
        // is A exp(-r₁u) + (1 - A) exp(-r₂u), where A / (1 - r₁) + (1 - A) / (1 - r₂) = 0.
        double low = (3 - Math.sqrt(5)) / 2;
        double high = (3 + Math.sqrt(5)) / 2;
        double weight = (1 - low) / (high - low);
        double creeping = weight * Math.exp(-low) + (1 - weight) * Math.exp(-high);
        Trial trial =
                draw(ask(oneLine(PHASE_TYPES.exponential(1), 1, 2).volatility(Math.sqrt(2)), FOR_EVER, 1), 60_000);
        assertThat(trial.probabilityBy("volatility")).isCloseTo(creeping, within(trial.error(creeping)));
        assertThat(trial.probabilityBy("claim") + trial.probabilityBy("volatility"))
                .isCloseTo(trial.probability(1), within(1e-12));
    }

    @Test
    void aYearEndCheckOverlooksWhatHappensInBetween() {
        // The capital at the year's end is normal, with mean u eᵟ + c (eᵟ - 1) / δ and variance (e²ᵟ - 1) / (2δ).
        double growth = Math.exp(0.5);
        double capital = (Math.sqrt(growth * growth - 1) - 0.2 * (growth - 1) / 0.5) / growth;
        Question question = ask(withoutClaims(0.2).volatility(1).interest(0.5), 1, capital)
                .withEvents(List.of(CompanyModel.YEAR_END_RUIN));
        expect(question, 400_000, 0.15865525393145707);
    }

    @Test
    void asTheDynamicsVanishTheClassicalAnswerReturns() {
        CompanyModel.Builder company = oneLine(PHASE_TYPES.exponential(1), 1, 2)
                .volatility(1e-6)
                .interest(1e-9)
                .dividendBarrier(1e6);
        expect(ask(company, 60, 1, 4), 30_000, Math.exp(-0.5) / 2, Math.exp(-2) / 2);
    }

    @Test
    void ruinIsCertainUnderABarrierButNotWithInterest() {
        CompanyModel.Builder unprofitable = oneLine(TWO_SORTS, 2, 1);
        assertThat(PATHS.isRuinCertain(unprofitable.build())).isTrue();
        assertThat(PATHS.isRuinCertain(unprofitable.interest(0.03).build())).isFalse();
        assertThat(PATHS.isRuinCertain(
                        oneLine(TWO_SORTS, 2, 9).dividendBarrier(50).build()))
                .isTrue();
    }
}
