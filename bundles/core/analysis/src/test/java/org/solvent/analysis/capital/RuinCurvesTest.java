package org.solvent.analysis.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.distributions.LawService;
import org.solvent.distributions.PhaseTypeService;
import org.solvent.fitting.candidates.BinnedLaw;
import org.solvent.fitting.candidates.LifeTable;
import org.solvent.inversion.InversionSolver;

class RuinCurvesTest {
    private static final Laws LAWS = new LawService();
    private static final double NONE = Double.POSITIVE_INFINITY;

    private static LifeTable table(Law law, double... marks) {
        DoubleSupplier draws = law.sampler(new SplittableRandom(3));
        return new LifeTable(
                Observations.of(DoubleStream.generate(draws).limit(500).toArray()), 0, marks);
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("curves.books", 40));
    }

    /** The capital is right to 1% if a solver puts the target between that much less and that much more. */
    @ParameterizedTest
    @MethodSource("seeds")
    void capitalsAgreeWithTheInversionSolver(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Law law = List.of(
                        LAWS.gamma(Math.exp(random.nextDouble(-1, 4)), 1e-3, 0),
                        LAWS.lognormal(5, random.nextDouble(0.3, 2)),
                        LAWS.pareto(random.nextDouble(1.5, 4), 1),
                        LAWS.generalisedPareto(random.nextDouble(-0.6, -0.1), 1e6))
                .get(seed % 4);
        double frequency = Math.pow(10, random.nextDouble(0, 5));
        double horizon = new double[] {1, 5, NONE}[seed % 3];
        double loading = random.nextDouble(horizon == NONE ? 0.05 : -0.1, 0.3);
        double target = seed % 5 == 0 ? 1e-4 : 0.005;
        double premium = (1 + loading) * frequency * law.mean();
        double capital = RuinCurves.capital(
                new Book(table(law).binned(law::survival), frequency, 0),
                new Terms(premium, NONE, horizon, target),
                Control.NONE);
        if (Double.isFinite(capital)) {
            assertBrackets(
                    RenewalModel.of(law, new PhaseTypeService().exponential(frequency), premium),
                    capital,
                    0.01,
                    horizon,
                    target);
        } else {
            assertThat(ruin(
                                    RenewalModel.of(law, new PhaseTypeService().exponential(frequency), premium),
                                    horizon,
                                    1e6 * law.mean())
                            .get(0)
                            .probability())
                    .isGreaterThan(target);
        }
    }

    private static List<Estimate> ruin(RenewalModel model, double horizon, double... capitals) {
        return new InversionSolver()
                .answer(Question.of(model, capitals, new double[] {horizon}), Control.NONE)
                .rows();
    }

    private static void assertBrackets(
            RenewalModel model, double capital, double share, double horizon, double target) {
        List<Estimate> rows = ruin(model, horizon, capital * (1 - share), capital * (1 + share));
        assertThat(target)
                .as("%s at %s a year and a loading of %s", model.claims(), model.frequency(), model.loading())
                .isBetween(rows.get(1).probability(), rows.get(0).probability());
    }

    @Test
    void aCapAndObservedClaimsAgreeWithTheInversionSolver() {
        Law heavy = LAWS.pareto(1.2, 1);
        Law waits = new PhaseTypeService().exponential(50);
        Law capped = LAWS.paid(heavy, Treaty.layer(80, NONE), Treaty.Side.INSURER);
        double premium = 55 * capped.mean();
        double capital = RuinCurves.capital(
                new Book(table(heavy, 80).binned(heavy::survival), 50, 0),
                new Terms(premium, 80, 1, 0.005),
                Control.NONE);
        assertBrackets(RenewalModel.of(capped, waits, premium), capital, 0.005, 1, 0.005);

        double[] amounts = DoubleStream.generate(heavy.sampler(new SplittableRandom(8)))
                .limit(400)
                .toArray();
        Law observed = LAWS.empirical(amounts);
        BinnedLaw binned = new LifeTable(Observations.of(amounts), 0).asObserved();
        assertThat(binned.limitedMean(NONE)).isCloseTo(observed.mean(), withinPercentage(1e-9));
        capital = RuinCurves.capital(
                new Book(binned, 50, 0), new Terms(55 * observed.mean(), NONE, 1, 0.005), Control.NONE);
        assertBrackets(RenewalModel.of(observed, waits, 55 * observed.mean()), capital, 0.02, 1, 0.005);
    }

    /** With no premium, ruin within the year is the year's total above the capital: a negative binomial sum of gammas. */
    @Test
    void varyingYearsGiveANegativeBinomialCount() {
        Law law = LAWS.gamma(1, 1, 0);
        PascalDistribution count = new PascalDistribution(25, 25.0 / (25 + 100));
        double expected = IntStream.range(1, 500)
                .mapToDouble(n -> count.probability(n) * (1 - new GammaDistribution(n, 1).cumulativeProbability(170)))
                .sum();
        RuinCurves curves = new RuinCurves(
                List.of(new Book(table(law).binned(law::survival), 100, 1.0 / 25)),
                new Terms(0, NONE, 1, 0.005),
                Control.NONE);
        assertThat(curves.at(170)[0]).isCloseTo(expected, withinPercentage(0.5));
    }

    /** For exponential claims of mean 1, ultimate ruin is ρ exp(-(1 - ρ) u), where ρ is the frequency over the premium. */
    @Test
    void theCapitalIsFoundOnTheMeanCurveAndTheRangeOnTheBooksOwn() {
        Law law = LAWS.gamma(1, 1, 0);
        BinnedLaw binned = table(law).binned(law::survival);
        RuinCurves curves = new RuinCurves(
                List.of(new Book(binned, 5, 0), new Book(binned, 8, 0), new Book(binned, 11, 0)),
                new Terms(10, NONE, NONE, 0.01),
                Control.NONE);
        double[] weights = {0.6, 0.396, 0.004};
        double capital = curves.capital(weights);
        assertThat(0.6 * 0.5 * Math.exp(-0.5 * capital) + 0.396 * 0.8 * Math.exp(-0.2 * capital) + 0.004)
                .isCloseTo(0.01, within(5e-5));
        assertThat(curves.quantile(weights, 0.5)).isCloseTo(Math.log(50) / 0.5, withinPercentage(0.5));
        assertThat(curves.quantile(weights, 0.95)).isCloseTo(Math.log(80) / 0.2, withinPercentage(0.5));
        assertThat(curves.capital(new double[] {0.6, 0.38, 0.02})).isInfinite();
    }
}
