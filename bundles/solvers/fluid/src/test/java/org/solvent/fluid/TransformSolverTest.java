package org.solvent.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.law.PhaseType;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.contract.SolverContract;
import org.solvent.fluid.solver.TransformSolver;
import org.solvent.numerics.Lanes;
import org.solvent.numerics.Vectors;

class TransformSolverTest extends SolverContract {
    private static final double FOREVER = Double.POSITIVE_INFINITY;

    @Override
    protected Solver solver() {
        return new TransformSolver();
    }

    private Estimate ask(Model model, double capital, double horizon, Options options) {
        Question question = Question.of(model, new double[] {capital}, new double[] {horizon});
        return solver().answer(question.withOptions(options), Control.NONE)
                .rows()
                .get(0);
    }

    private void assertCovers(Model model, double capital, double horizon, double exact, double largestError) {
        Estimate found = ask(model, capital, horizon, Options.NONE);
        assertThat(found.probability()).as("%s", found).isCloseTo(exact, within(found.error() + 1e-13 * exact));
        assertThat(found.error()).as("%s", found).isLessThanOrEqualTo(largestError);
    }

    private static PhaseType randomLaw(SplittableRandom random) {
        int order = random.nextInt(1, 5);
        double[][] generator = new double[order][order];
        for (int i = 0; i < order; i++) {
            generator[i] =
                    random.doubles(order).map(rate -> rate < 0.5 ? 0 : rate).toArray();
            generator[i][i] = -Arrays.stream(generator[i]).sum() - random.nextDouble(0.2, 2);
        }
        return PHASE_TYPES.of(Vectors.normalised(random.doubles(order).toArray()), generator);
    }

    @Test
    void kernelAgreesWithTheDenseMethodOnRandomModels() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 30; trial++) {
            PhaseType claims = randomLaw(random);
            PhaseType waits = randomLaw(random);
            RenewalModel model =
                    RenewalModel.of(claims, waits, random.nextDouble(0.5, 2) * claims.mean() / waits.mean());
            Complex q = new Complex(random.nextDouble(0.1, 1), random.nextDouble(-5, 5));
            FluidForm form = FluidForms.of(model);
            Lanes node = Lanes.filled(1, q.getReal() * form.timeUnit());
            node.im[0] = q.getImaginary() * form.timeUnit();
            Lanes found = new FluidRuin(form, Control.NONE)
                    .transform(
                            form.everywhere(node),
                            form.levels(new double[] {3}),
                            form.claims().ones(),
                            false)
                    .values()[0];
            assertThat(DenseRuin.transform(model, q, 3)
                            .subtract(new Complex(found.re[0], found.im[0]))
                            .abs())
                    .isLessThan(1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0x1.0p-20, 0x1.0p-10, 0.25, 8})
    void keepsItsDigitsAtAnyLoading(double loading) {
        Model model = RenewalModel.of(PHASE_TYPES.exponential(1), PHASE_TYPES.exponential(1), 1 + loading);
        for (double decays : new double[] {0, 1, 25}) {
            double exact = Math.exp(-decays) / (1 + loading);
            assertCovers(model, decays * (1 + loading) / loading, FOREVER, exact, Math.min(1e-8, 1e-4 * exact));
        }
    }

    /** Takács's formula: survival from capital 0 is E[(1 - S(t) / ct)+]. Nearly constant claims make it ripple in t. */
    @ParameterizedTest
    @CsvSource({"1, 1.1, 50", "500, 1.05, 2.5", "500, 1.05, 60", "500, 0.9, 30.3", "40, 2, 3"})
    void agreesWithTakacsEvenWhenClaimsAreNearlyConstant(int shape, double premium, double horizon) {
        double income = premium * horizon;
        double survival = Math.exp(-horizon);
        for (int count = 1; count < 300; count++) {
            double chance = Math.exp(count * Math.log(horizon) - horizon - Gamma.logGamma(count + 1));
            survival += chance
                    * (Gamma.regularizedGammaP(count * shape, shape * income)
                            - count / income * Gamma.regularizedGammaP(count * shape + 1, shape * income));
        }
        Estimate found = ask(
                RenewalModel.of(PHASE_TYPES.erlang(shape, shape), PHASE_TYPES.exponential(1), premium),
                0,
                horizon,
                Options.NONE);
        assertThat(found.probability()).isCloseTo(1 - survival, within(found.error() + 1e-11));
        assertThat(found.error()).isLessThan(1e-8);
    }

    /** With no premium, ruin by t is the claims up to t exceeding the capital. Nearly constant waits make that ripple. */
    @ParameterizedTest
    @CsvSource({"500, 60.25", "300, 3.02", "60, 25"})
    void resolvesTheWavesOfNearlyConstantWaits(int shape, double horizon) {
        double exact = 0;
        for (int count = 1; count < 300; count++) {
            double ruinousClaim = Math.exp((count - 1) * Math.log(horizon) - horizon - Gamma.logGamma(count));
            exact += ruinousClaim * Gamma.regularizedGammaP(count * shape, shape * horizon);
        }
        Estimate found = ask(
                RenewalModel.of(PHASE_TYPES.exponential(1), PHASE_TYPES.erlang(shape, shape), 0),
                horizon,
                horizon,
                Options.NONE);
        assertThat(found.probability()).isCloseTo(exact, within(found.error() + 1e-11));
        assertThat(found.error()).isLessThan(1e-8);
    }

    @Test
    void errorsCoverRoundingAlongLongChains() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 200; trial++) {
            int shape = random.nextInt(200, 500);
            double rate = random.nextDouble(1, 1000);
            double premium = random.nextDouble(1.01, 2) * shape / rate;
            Model model = RenewalModel.of(PHASE_TYPES.erlang(shape, rate), PHASE_TYPES.exponential(1), premium);
            Estimate found = ask(model, 0, Double.POSITIVE_INFINITY, Options.NONE);
            assertThat(found.probability()).isCloseTo(shape / rate / premium, within(found.error()));
            assertThat(found.error()).isLessThan(1e-11);
        }
    }

    @Test
    void meetsATightToleranceAndAdmitsAnImpossibleOne() {
        Model model = RenewalModel.of(PHASE_TYPES.exponential(1), PHASE_TYPES.exponential(1), 1.1);
        Estimate tight = ask(model, 0, 0.01, Options.NONE.with(Options.TOLERANCE, 1e-13));
        assertThat(tight.probability()).isCloseTo(0.00989591162932938, within(1e-13));
        assertThat(tight.error()).isLessThan(1e-13);
        assertThat(ask(model, 0, 10, Options.NONE.with(Options.TOLERANCE, 1e-30))
                        .error())
                .isBetween(1e-16, 1e-10);
    }

    @Test
    void survivesExtremeHorizonsAndCapitals() {
        Model model = RenewalModel.of(PHASE_TYPES.exponential(1), PHASE_TYPES.exponential(1), 1.25);
        assertCovers(model, 5, 1e300, 0.8 * Math.exp(-1), 1e-8);
        assertCovers(model, 0, 1e-300, 1e-300, 1e-16);
        assertCovers(model, 1e300, 10, 0, 1e-16);
        assertCovers(model, 1e300, FOREVER, 0, 1e-8);
    }
}
