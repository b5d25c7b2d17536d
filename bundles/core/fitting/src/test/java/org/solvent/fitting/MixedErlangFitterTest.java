package org.solvent.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.BadInputException;
import org.solvent.api.fit.Fit;
import org.solvent.api.fit.Fitter;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseType;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.distributions.LawService;
import org.solvent.distributions.PhaseTypeService;
import org.solvent.numerics.Vectors;

class MixedErlangFitterTest {
    private static final PhaseTypes CHAINS = new PhaseTypeService();
    private static final PhaseType TRUTH = CHAINS.mixedErlang(new double[] {0.6, 0.3, 0.1}, new int[] {2, 12, 45}, 0.4);

    private static double[] draws(Law law, int count) {
        return DoubleStream.generate(law.sampler(new SplittableRandom(11)))
                .limit(count)
                .toArray();
    }

    private static Fit fit(double... amounts) {
        return new MixedErlangFitter(CHAINS).fit(Observations.of(amounts), Options.NONE, Control.NONE);
    }

    @Test
    void recoversAKnownLawAndKeepsTheMean() {
        double[] amounts = draws(TRUTH, 5000);
        Fit fit = fit(amounts);
        assertThat(fit.parameters()).isEqualTo(6);
        assertThat(fit.law().mean()).isCloseTo(Observations.of(amounts).mean(), withinPercentage(1e-6));
        assertThat(Arrays.stream(amounts).map(fit.law()::logDensity).sum())
                .isGreaterThan(Arrays.stream(amounts).map(TRUTH::logDensity).sum());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e6})
    void isTheSameInAnyMoneyUnit(double unit) {
        double[] amounts = draws(TRUTH, 800);
        Law plain = fit(amounts).law();
        Law scaled = fit(Vectors.scaled(amounts, unit)).law();
        assertThat(scaled.definition().get("shapes"))
                .isEqualTo(plain.definition().get("shapes"));
        assertThat(scaled.survival(7 * unit)).isCloseTo(plain.survival(7), within(1e-9));
    }

    @Test
    void tiesAndOutliersDoNotCollapseTheScaleOrCutTheTail() {
        double[] amounts = draws(new LawService().fromSurvival(Map.of(), x -> Math.pow(Math.max(1, x), -1.4)), 2000);
        Arrays.fill(amounts, 0, 200, 1);
        Law law = fit(amounts).law();
        assertThat(law.mean()).isCloseTo(Observations.of(amounts).mean(), withinPercentage(1e-6));
        assertThat((Double) law.definition().get("scale")).isBetween(0.02, 3.0);
        assertThat(2000 * law.survival(Arrays.stream(amounts).max().orElseThrow()))
                .isGreaterThan(0.2);
    }

    /** Capital turns on the second moment, which a fit loses if it gives the largest claim up. */
    @ParameterizedTest
    @CsvSource({"3e6, 4000", "3e9, 4000", "1e5, 100"})
    void aClaimFarBeyondTheRestIsNeverGivenUp(double largest, int phases) {
        double[] amounts = IntStream.rangeClosed(0, 30)
                .mapToDouble(k -> k < 30 ? 100 + 60 * k : largest)
                .toArray();
        Observations claims = Observations.of(amounts)
                .withWeights(
                        Arrays.stream(amounts).map(x -> x < largest ? 1000 : 1).toArray());
        Law law = new MixedErlangFitter(CHAINS)
                .fit(claims, Options.NONE.with(Fitter.MAX_PHASES, phases), Control.NONE)
                .law();
        double squares = IntStream.range(0, 31)
                .mapToDouble(k -> claims.weight(k) * amounts[k] * amounts[k])
                .sum();
        assertThat(law.mean()).isCloseTo(claims.mean(), withinPercentage(0.1));
        assertThat(law.moment(2)).isCloseTo(squares / claims.count(), withinPercentage(2));
        assertThat(claims.count() * law.survival(largest / 2)).isCloseTo(1, withinPercentage(1));
        assertThat(law.phaseType().orElseThrow().order()).isLessThanOrEqualTo(phases);
    }

    @Test
    void refusesClaimsThatAreAllAlike() {
        assertThatThrownBy(() -> fit(3, 3, 3))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("too few");
    }
}
