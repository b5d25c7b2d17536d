package org.solvent.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.distributions.LawService;

/** Claims in whole amounts, one a unit of time, against Seal's formula, which is then a finite sum. */
class AtomsTest {
    private static final double ROUNDING = 1e-12;

    /** Panjer's recursion for the total of a Poisson number of claims. */
    private static double[] totals(int[] amounts, double count, int most) {
        double[] chances = new double[most + 1];
        chances[0] = Math.exp(-count);
        for (int total = 1; total <= most; total++) {
            for (int amount : amounts) {
                chances[total] +=
                        amount > total ? 0 : amount * chances[total - amount] * count / amounts.length / total;
            }
        }
        return chances;
    }

    /** Takács: E[(1 - S(t) / ct)+]. */
    private static double survivalFromZero(int[] amounts, double premium, double time) {
        double[] chances = totals(amounts, time, (int) (premium * time));
        double survival = chances[0];
        for (int total = 1; total < chances.length; total++) {
            survival += chances[total] * (1 - total / (premium * time));
        }
        return survival;
    }

    private static double ruin(int[] amounts, double premium, double capital, double horizon) {
        int most = (int) (capital + premium * horizon);
        double survival = Arrays.stream(totals(amounts, horizon, most)).sum();
        for (int total = (int) capital + 1; total <= most; total++) {
            double time = (total - capital) / premium;
            survival -= totals(amounts, time, total)[total]
                    * survivalFromZero(amounts, premium, Math.max(0, horizon - time));
        }
        return 1 - survival;
    }

    private static void assertHolds(
            int[] amounts, double loading, double horizon, double tolerance, double... capitals) {
        RenewalModel model = InversionSolverTest.book(
                new LawService()
                        .empirical(Arrays.stream(amounts).asDoubleStream().toArray()),
                1,
                loading);
        Question question = Question.of(model, capitals, new double[] {horizon})
                .withOptions(Options.NONE.with(Options.TOLERANCE, tolerance));
        for (Estimate row : new InversionSolver().answer(question, Control.NONE).rows()) {
            assertThat(row.probability())
                    .as("%s for %s at a loading of %s", row, Arrays.toString(amounts), loading)
                    .isCloseTo(ruin(amounts, model.premium(), row.capital(), horizon), within(row.error() + ROUNDING));
            assertThat(row.error()).as("%s", row).isLessThanOrEqualTo(tolerance);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.4, 1, 7, 40.3, 300})
    void theErrorHoldsAtTheKinksOfConstantClaims(double horizon) {
        assertHolds(new int[] {1}, 0.1, horizon, 1e-6, 0, 0.5, 1, 1.003, 2, 2.71, 30);
    }

    @Test
    void aFineLatticeIsFoundBehindACoarseOne() {
        assertHolds(new int[] {13, 14, 14, 15, 15, 15, 15, 16, 16}, 0.005, 7.05, 1e-6, 0, 15, 27.74, 80);
    }

    @Test
    void theErrorHoldsOnRandomLattices() {
        SplittableRandom random = new SplittableRandom(16);
        for (int trial = 0; trial < 40; trial++) {
            int[] amounts =
                    random.ints(random.nextInt(1, 12), 1, random.nextInt(2, 30)).toArray();
            double mean = Arrays.stream(amounts).average().orElseThrow();
            double horizon = Math.min(Math.pow(10, random.nextDouble(-2, 2)), 300 / mean);
            assertHolds(
                    amounts,
                    random.nextDouble(-0.6, 1),
                    horizon,
                    1e-4,
                    0,
                    amounts[0],
                    mean * random.nextDouble(0.1, 20));
        }
    }
}
