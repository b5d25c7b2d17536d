package org.solvent.recursion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.ByClaimSolver;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.contract.RandomModels;
import org.solvent.distributions.PhaseTypeService;
import org.solvent.fluid.FluidForm;
import org.solvent.fluid.FluidForms;
import org.solvent.numerics.Bounded;

/** The paper's recursions are for a premium of 1, so that λ is the claim frequency. */
class RecursionSolverTest {
    private static final PhaseTypes CHAINS = new PhaseTypeService();
    private static final int CLAIMS = 60;
    private static final double[] FOREVER = {Double.POSITIVE_INFINITY};

    private static List<ByClaimSolver.ClaimRuin> solve(Model model, double capital, int claims) {
        return new RecursionSolver()
                .byClaim(Question.of(model, new double[] {capital}, FOREVER), claims, Control.NONE)
                .rows();
    }

    private static List<ByClaimSolver.ClaimRuin> solve(Law claims, double lambda, double capital) {
        return solve(RenewalModel.of(claims, CHAINS.exponential(lambda), 1), capital, CLAIMS);
    }

    private static double powerOverFactorial(double x, int k) {
        return Math.exp(k * Math.log(x) - CombinatoricsUtils.factorialLog(k));
    }

    @Test
    void matchesRecursion218ForExponentialClaims() {
        double capital = 40;
        double phi = 1 / 1.8;
        List<ByClaimSolver.ClaimRuin> found = solve(CHAINS.exponential(1), 0.8, capital);
        double[] c = new double[1];
        for (int n = 1; n <= CLAIMS; n++) {
            double[] next = new double[n + 1];
            for (int j = 1; j <= n; j++) {
                next[j] = phi * (Arrays.stream(c, Math.max(1, j - 1), n).sum() + powerOverFactorial(capital, n - 1));
            }
            c = next;
            assertThat(found.get(n - 1).probability())
                    .isCloseTo(Math.pow(1 - phi, n) * Math.exp(-capital) * c[1] / phi, withinPercentage(1e-9));
        }
    }

    @Test
    void matchesRecursion228ForMixedExponentialClaims() {
        double[] weights = {0.6, 0.3, 0.1};
        double[] rates = {4, 1, 0.2};
        double lambda = 0.9;
        List<ByClaimSolver.ClaimRuin> found = solve(CHAINS.hyperexponential(weights, rates), lambda, 0);
        double[] c = {1};
        for (int n = 1; n <= CLAIMS; n++) {
            double[] next = new double[n + 1];
            double ruin = 0;
            for (int i = 0; i < rates.length; i++) {
                double phi = rates[i] / (lambda + rates[i]);
                for (int k = 0; k < n; k++) {
                    ruin += weights[i] * c[k] * Math.pow(1 - phi, k + 1);
                    for (int j = 1; j <= k + 1; j++) {
                        next[j] += c[k] * weights[i] * phi * Math.pow(1 - phi, k + 1 - j);
                    }
                }
            }
            c = next;
            assertThat(found.get(n - 1).probability()).isCloseTo(ruin, withinPercentage(1e-9));
        }
    }

    @Test
    void matchesRecursion238ForErlangTwoClaims() {
        double a = 2 * 3.0;
        double q = 2 / 2.8;
        double p = 1 - q;
        List<ByClaimSolver.ClaimRuin> found = solve(CHAINS.erlang(2, 2), 0.8, 3);
        double[] c = new double[1];
        for (int n = 1; n <= CLAIMS; n++) {
            double[] next = new double[n + 1];
            // Their 2.37 at s = 0 is the chance of surviving n claims.
            double survival = 0;
            for (int j = 1; j <= n; j++) {
                next[j] =
                        (powerOverFactorial(a, 2 * n - 2) * q * q * (n + 1 - j) + powerOverFactorial(a, 2 * n - 1) * q)
                                * Math.pow(p, n - j);
                for (int k = Math.max(2, j); k <= n; k++) {
                    next[j] += q * q * c[k - 1] * Math.pow(p, k - j) * (k + 1 - j);
                }
                survival += next[j];
            }
            for (int k = 2 * n; k < 2 * n + 80; k++) {
                survival += powerOverFactorial(a, k);
            }
            c = next;
            assertThat(found.get(n - 1).cumulative()).isCloseTo(1 - Math.exp(-a) * survival, within(1e-13));
        }
    }

    @Test
    void theCircleAgreesWithTheRecursionOnRandomCycles() {
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 10; trial++) {
            FluidForm form = FluidForms.of(RandomModels.cycle(random, 1, false, CycleModel.TriggerRule.COMPONENT));
            ClaimCounts counts = new ClaimCounts(form, CLAIMS, Control.NONE);
            Bounded[] circle = new Bounded[CLAIMS];
            Bounded[] recursion = new Bounded[CLAIMS];
            counts.byCircle(new double[] {4}, circle);
            counts.byRecursion(new double[] {4}, CLAIMS, recursion);
            for (int k = 0; k < CLAIMS; k++) {
                assertThat(circle[k].value())
                        .isCloseTo(recursion[k].value(), within(circle[k].error() + recursion[k].error()));
                assertThat(circle[k].error()).isLessThan(1e-12);
            }
        }
    }

    @Test
    void thousandsOfClaimsAddUpToUltimateRuinWithNoNegativeValue() {
        List<ByClaimSolver.ClaimRuin> found =
                solve(RenewalModel.of(CHAINS.exponential(1), CHAINS.exponential(1), 1.25), 20, 5000);
        assertThat(found).allMatch(row -> row.probability() >= 0 && row.error() < 1e-9);
        assertThat(found.get(4999).cumulative()).isCloseTo(0.8 * Math.exp(-4), within(1e-12));
    }

    @Test
    void stopsWhenCancelled() {
        Question question = Question.of(
                RenewalModel.of(CHAINS.exponential(1), CHAINS.exponential(1), 1), new double[] {1}, FOREVER);
        assertThatThrownBy(() -> new RecursionSolver().byClaim(question, 10, () -> true))
                .isInstanceOf(CancellationException.class);
    }
}
