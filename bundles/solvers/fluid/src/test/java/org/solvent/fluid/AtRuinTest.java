package org.solvent.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.law.PhaseType;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.AtRuinSolver;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.contract.RandomModels;
import org.solvent.distributions.PhaseTypeService;
import org.solvent.fluid.solver.TransformSolver;

class AtRuinTest {
    private static final PhaseTypes CHAINS = new PhaseTypeService();
    private static final double[] LEVELS = {0.5, 0.9};

    private static List<AtRuinSolver.Statistic> statistics(Model model, double capital, double horizon) {
        return new TransformSolver()
                .atRuin(Question.of(model, new double[] {capital}, new double[] {horizon}), LEVELS, Control.NONE)
                .rows();
    }

    private static void assertIs(AtRuinSolver.Statistic found, double exact) {
        assertThat(found.value()).as("%s", found).isCloseTo(exact, within(found.error() + 1e-14 * exact));
        assertThat(found.error()).as("%s", found).isLessThan(1e-5 * exact);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 0.001})
    void exponentialClaimsHaveClosedForms(double loading) {
        Model model = RenewalModel.of(CHAINS.exponential(0.5), CHAINS.exponential(3), 6 * (1 + loading));
        List<AtRuinSolver.Statistic> found = statistics(model, 10, Double.POSITIVE_INFINITY);
        assertIs(found.get(0), 2);
        assertIs(found.get(1), 2 * Math.log(2));
        assertIs(found.get(2), 2 * Math.log(10));
        assertIs(found.get(3), (1 + 5 / (1 + loading)) / (3 * loading));
    }

    @Test
    void withNoPremiumAndNoCapitalTheTimeIsTheFirstWait() {
        List<AtRuinSolver.Statistic> found =
                statistics(RenewalModel.of(CHAINS.erlang(3, 1), CHAINS.exponential(1), 0), 0, 2);
        assertIs(found.get(0), 3);
        assertIs(found.get(3), 1 - 2 / Math.expm1(2));
        assertIs(found.get(4), -Math.log1p(0.5 * Math.expm1(-2)));
    }

    @Test
    void fromCapitalZeroTheDeficitHasTheEquilibriumLaw() {
        PhaseType claims = CHAINS.mixedErlang(new double[] {0.8, 0.2}, new int[] {1, 6}, 1);
        List<AtRuinSolver.Statistic> found =
                statistics(RenewalModel.of(claims, CHAINS.exponential(1), 3), 0, Double.POSITIVE_INFINITY);
        assertIs(found.get(0), claims.moment(2) / (2 * claims.mean()));
        assertIs(found.get(2), CHAINS.equilibrium(claims).quantile(0.9));
    }

    @Test
    void theMeanTimeIsInfiniteAtZeroLoadingAndFollowsWaldBelowIt() {
        PhaseType unit = CHAINS.exponential(1);
        assertThat(statistics(RenewalModel.of(unit, unit, 1), 2, Double.POSITIVE_INFINITY)
                        .get(3)
                        .value())
                .isInfinite();
        assertIs(
                statistics(RenewalModel.of(unit, unit, 0.5), 2, Double.POSITIVE_INFINITY)
                        .get(3),
                6);
    }

    @Test
    void aLongHorizonGivesTheUltimateFiguresOfACycle() {
        Model model = RandomModels.cycle(new SplittableRandom(2), 1, false, CycleModel.TriggerRule.COMPONENT);
        List<AtRuinSolver.Statistic> ultimate = statistics(model, 3, Double.POSITIVE_INFINITY);
        List<AtRuinSolver.Statistic> longRun = statistics(model, 3, 2000);
        for (int k = 0; k < ultimate.size(); k++) {
            assertThat(longRun.get(k).value())
                    .isCloseTo(
                            ultimate.get(k).value(),
                            within(longRun.get(k).error() + ultimate.get(k).error()));
        }
    }
}
