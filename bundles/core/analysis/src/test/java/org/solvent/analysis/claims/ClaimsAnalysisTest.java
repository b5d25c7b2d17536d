package org.solvent.analysis.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.solvent.analysis.claims.Installed.ANALYSIS;
import static org.solvent.analysis.claims.Portfolio.LAWS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.AssessRequest;
import org.solvent.api.analysis.Assessment;
import org.solvent.api.analysis.Assessment.Recommendation;
import org.solvent.api.analysis.FitRequest;
import org.solvent.api.claims.Claims;
import org.solvent.api.claims.ClaimsRequest;
import org.solvent.api.law.Law;
import org.solvent.api.solver.Control;
import org.solvent.io.claims.ClaimsFiles;

class ClaimsAnalysisTest {
    private static final double EVER = Double.POSITIVE_INFINITY;
    private static final Portfolio HEAVY = Portfolio.of("heavy", 40, 0.1, LAWS.pareto(1.8, 1));
    private static final FitRequest GIVEN = FitRequest.DEFAULT.withFrequency(50).withLoading(0.1);

    @TempDir
    Path folder;

    private Claims read(String text) throws IOException {
        return new ClaimsFiles().read(ClaimsRequest.of(Files.writeString(folder.resolve("own.csv"), text)));
    }

    private Claims undated(DoubleStream amounts) throws IOException {
        return read(amounts.mapToObj(Double::toString).collect(Collectors.joining("\n", "amount\n", "\n")));
    }

    /** Ten years of claims whose frequency and size change with the time in years. */
    private Claims dated(DoubleUnaryOperator frequency, DoubleUnaryOperator size) throws IOException {
        SplittableRandom random = new SplittableRandom(5);
        StringBuilder text = new StringBuilder("date,amount\n");
        for (double time = 0; time < 10; time += random.nextExponential() / frequency.applyAsDouble(time)) {
            text.append(LocalDate.of(2010, 1, 1).plusDays((long) (365.2 * time)))
                    .append(',')
                    .append(0.001 + size.applyAsDouble(time) * random.nextExponential())
                    .append('\n');
        }
        return read(text.toString());
    }

    private static DoubleStream draws(Law law, int count) {
        DoubleSupplier sampler = law.sampler(new SplittableRandom(9));
        return DoubleStream.generate(sampler).limit(count);
    }

    private static Assessment assess(Claims claims, AssessRequest request) {
        return ANALYSIS.assess(claims, request, Control.NONE);
    }

    private static Recommendation first(Claims claims, AssessRequest request) {
        return assess(claims, request).recommendations().get(0);
    }

    @Test
    void noAnswerDependsOnTheOtherHorizonsOrOnTheCores() throws Exception {
        Claims claims = dated(time -> 20 + 6 * time, time -> 1);
        AssessRequest request =
                AssessRequest.of(FitRequest.DEFAULT.withLoading(0.1).withTrend(FitRequest.Trend.BEST));
        Assessment alone = assess(claims, request);
        ForkJoinPool many = new ForkJoinPool(5);
        Assessment among = many.submit(() -> assess(claims, request.withHorizons(20, 1, EVER)))
                .get();
        many.shutdown();
        assertThat(alone.fitted().intensity().orElseThrow().at(1))
                .as("a trend is in force")
                .isGreaterThan(70);
        assertThat(among.recommendations().get(0))
                .isEqualTo(alone.recommendations().get(0));
        assertThat(among.fitted().model().orElseThrow().definition())
                .isEqualTo(alone.fitted().model().orElseThrow().definition());
    }

    @Test
    void anotherSeedOrMoneyUnitChangesLittle() throws IOException {
        Law law = LAWS.lognormal(0, 1.3);
        double capital =
                first(undated(draws(law, 400)), AssessRequest.of(GIVEN)).capital();
        assertThat(first(undated(draws(law, 400).map(x -> 1e6 * x)), AssessRequest.of(GIVEN))
                        .capital())
                .isCloseTo(1e6 * capital, withinPercentage(0.5));
        assertThat(first(undated(draws(law, 400)), AssessRequest.of(GIVEN.withSeed(2)))
                        .capital())
                .isNotEqualTo(capital)
                .isCloseTo(capital, withinPercentage(6));
    }

    @Test
    void aHeavyTailIsBoundedWithinAYearAndNotForEver() {
        Assessment assessment =
                assess(HEAVY.claims(1, folder), AssessRequest.atLoading(0.1).withHorizons(0, 1, EVER));
        Recommendation year = assessment.recommendations().get(1);
        assertThat(assessment.recommendations().get(0).capital()).isZero();
        assertThat(List.of(year.low(), year.bestEstimate(), year.capital(), year.high()))
                .isSorted();
        assertThat(year.high()).isFinite();
        assertThat(assessment.recommendations().get(2).capital()).isInfinite();
        assertThat(assessment.notes()).anyMatch(note -> note.contains("cannot bound the capital for ruin at any time"));
        assertThat(assessment.candidates().stream()
                        .mapToDouble(Assessment.Candidate::weight)
                        .sum())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void namedFamiliesAreTheOnlyOnesWeighedAndBestKeepsTheLeader() {
        Claims claims = HEAVY.claims(2, folder);
        FitRequest priced = FitRequest.DEFAULT.withPremium(60);
        Assessment named = assess(claims, AssessRequest.of(priced.withFamilies(List.of("Gamma", "hyperexponential"))));
        assertThat(named.candidates())
                .extracting(Assessment.Candidate::family)
                .containsExactly("hyperexponential", "gamma");
        Assessment usual = assess(claims, AssessRequest.of(priced));
        Assessment best = assess(claims, AssessRequest.of(priced.withFamilies(List.of("best"))));
        assertThat(usual.fitted().laws().get(0).family()).isEqualTo("mixed-erlang");
        assertThat(best.fitted().laws().get(0).law().definition())
                .isEqualTo(usual.candidates().get(0).law().definition());
        assertThat(best.recommendations()).isEqualTo(usual.recommendations());
        assertThat(assess(claims, AssessRequest.of(priced.withFamilies(List.of("gamma"))))
                        .notes())
                .anyMatch(note -> note.contains("no candidate fits"));
    }

    @Test
    void claimsThatPileUpAtALimitAreCappedThere() throws IOException {
        Claims claims = undated(draws(LAWS.pareto(1.5, 1), 500).map(x -> Math.min(x, 10)));
        Assessment capped = assess(claims, AssessRequest.of(GIVEN));
        assertThat(capped.maxClaim()).isEqualTo(10);
        assertThat(capped.notes()).anyMatch(note -> note.contains("pile up at 10,"));
        assertThat(capped.recommendations().get(0).capital()).isBetween(40.0, 80.0);
        assertThat(first(claims, AssessRequest.of(GIVEN).withMaxClaim(EVER)).capital())
                .isGreaterThan(200);
    }

    @Test
    void aTailWithNoMeanIsNamedAndStillHasAYearsCapital() throws IOException {
        Assessment assessment =
                assess(undated(draws(LAWS.pareto(0.8, 1), 300)), AssessRequest.of(GIVEN.withPremium(500)));
        assertThat(assessment.notes()).anyMatch(note -> note.contains("no finite mean"));
        // One claim alone exceeds 99,000 once in 200 years.
        assertThat(99_000.0)
                .isBetween(
                        assessment.recommendations().get(0).low() / 2,
                        2 * assessment.recommendations().get(0).high());
    }

    @Test
    void aHandfulOfClaimsGivesAWideRangeAndSaysWhy() throws IOException {
        Assessment assessment = assess(undated(DoubleStream.of(1.5, 2, 7.25)), AssessRequest.of(GIVEN));
        Recommendation advice = assessment.recommendations().get(0);
        assertThat(advice.high()).isGreaterThan(4 * advice.low());
        assertThat(advice.capital()).isGreaterThan(advice.bestEstimate());
        assertThat(assessment.notes()).anyMatch(note -> note.contains("only 3 claims"));
    }

    @Test
    void yearsThatVaryAreAllowedForAndSeasonsAreNot() throws IOException {
        AssessRequest request = AssessRequest.atLoading(0.1);
        Assessment seasonal = assess(dated(time -> time % 1 < 0.5 ? 300 : 100, time -> 1), request);
        Assessment varying = assess(dated(time -> (int) time % 2 == 0 ? 250 : 150, time -> 1), request);
        assertThat(seasonal.frequencyCv()).isZero();
        assertThat(varying.frequencyCv()).isCloseTo(0.25, within(0.06));
        assertThat(varying.recommendations().get(0).capital())
                .isGreaterThan(2 * seasonal.recommendations().get(0).capital());
    }

    @Test
    void aFitToYearsThatVarySaysHowToAllowForThem() throws IOException {
        FitRequest request = FitRequest.DEFAULT.withFamilies(List.of("gamma")).withLoading(0.1);
        assertThat(ANALYSIS.fit(dated(time -> (int) time % 2 == 0 ? 250 : 150, time -> 1), request, Control.NONE)
                        .notes())
                .anyMatch(note -> note.contains("`frequency-cv: 0.2"));
    }

    @Test
    void aFitThatMissesTheMeanClaimIsNamed() throws IOException {
        FitRequest lognormal = FitRequest.DEFAULT.withFamilies(List.of("lognormal"));
        // A lognormal law fitted to exponential claims has the mean exp(π²/12 - γ) = 1.28 times theirs.
        assertThat(ANALYSIS.fit(undated(draws(LAWS.weibull(1, 1), 5000)), lognormal, Control.NONE)
                        .notes())
                .anyMatch(note -> note.matches(".*lognormal fit's mean is [12]\\d% above.*too high.*"));
        assertThat(ANALYSIS.fit(undated(draws(LAWS.lognormal(0, 2), 5000)), lognormal, Control.NONE)
                        .notes())
                .noneMatch(note -> note.contains("fit's mean"));
    }

    @Test
    void amountsThatDriftAreNamed() throws IOException {
        FitRequest request = FitRequest.DEFAULT.withFamilies(List.of("gamma")).withLoading(0);
        assertThat(ANALYSIS.fit(dated(time -> 200, time -> Math.pow(1.1, time)), request, Control.NONE)
                        .notes())
                .anyMatch(note -> note.contains("--inflation"));
        assertThat(ANALYSIS.fit(dated(time -> 200, time -> 1), request, Control.NONE)
                        .notes())
                .isEmpty();
    }

    /** Above u, Pareto claims from 1 up with a shape of 3 have a tail index of 1/3 and a mean excess of u/2. */
    @Test
    void theObservedTailHasTheClosedForms() throws IOException {
        Claims claims =
                undated(DoubleStream.iterate(0.5, k -> k + 1).limit(2000).map(k -> Math.cbrt(2000 / k)));
        assertThat(assess(claims, AssessRequest.of(GIVEN.withFamilies(List.of("gpd"))))
                        .tail())
                .filteredOn(point -> point.claimsAbove() > 100)
                .hasSizeGreaterThan(50)
                .allSatisfy(point -> {
                    assertThat(point.survival()).isCloseTo(Math.pow(point.amount(), -3), withinPercentage(1e-6));
                    assertThat(point.tailIndex()).isCloseTo(1.0 / 3, withinPercentage(1));
                    assertThat(point.meanExcess()).isCloseTo(point.amount() / 2, withinPercentage(4));
                });
    }

    @Test
    void badRequestsAreRefusedWithARemedy() throws IOException {
        Claims claims = undated(DoubleStream.of(1, 2, 4));
        assertThatThrownBy(() -> assess(claims, AssessRequest.atLoading(0.1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--frequency");
        assertThatThrownBy(() -> assess(claims, AssessRequest.of(GIVEN.withFamilies(List.of("normal")))))
                .hasMessageContaining("choose from");
        assertThatThrownBy(() -> AssessRequest.of(FitRequest.DEFAULT)).hasMessageContaining("--premium");
        assertThatThrownBy(() -> ANALYSIS.assess(claims, AssessRequest.of(GIVEN), () -> true))
                .isInstanceOf(CancellationException.class);
        assertThat(AssessRequest.atLoading(0.1).withHorizons(5, 1, 5))
                .isEqualTo(AssessRequest.atLoading(0.1).withHorizons(1, 5));
    }
}
