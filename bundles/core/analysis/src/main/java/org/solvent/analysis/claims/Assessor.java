package org.solvent.analysis.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.solvent.analysis.capital.Book;
import org.solvent.analysis.capital.FrequencyPosterior;
import org.solvent.analysis.capital.PredictiveCapital;
import org.solvent.analysis.capital.RuinCurves;
import org.solvent.analysis.capital.Terms;
import org.solvent.api.analysis.AssessRequest;
import org.solvent.api.analysis.Assessment;
import org.solvent.api.analysis.FittedClaims;
import org.solvent.api.analysis.RuinTables;
import org.solvent.api.engine.Run;
import org.solvent.api.fit.Fit;
import org.solvent.api.law.Law;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.fitting.candidates.BinnedLaw;
import org.solvent.fitting.quality.FitQuality;

/** Turns the weighed candidates into a recommendation for each horizon, and says what the claims cannot bound. */
final class Assessor {
    /** Below this target, the average ruin comes from books too rare to be among the draws. */
    private static final double LEAST_TARGET = 1e-6;
    /** Below this one, it comes from the last few of them. */
    private static final double RARE_TARGET = 1e-4;
    /** A chance of an infinite mean, or of too small a premium, is mentioned from these up. */
    private static final double NOTABLE_INFINITE_MEAN = 0.05;

    private static final double LIKELY_UNDERPRICED = 0.5;

    /** The observed claims' capital is mentioned if it is this many times the recommended one. */
    private static final double NOTABLY_MORE = 1.1;

    private final Business business;
    private final AssessRequest request;
    private final Weighing weighing;
    private final Control control;
    private final PredictiveCapital predictive;
    private final double meanClaim;

    private record Advice(
            double horizon,
            double target,
            double capital,
            double bestEstimate,
            double low,
            double high,
            double unseenShare)
            implements Assessment.Recommendation {}

    private record Weighed(
            String name,
            String family,
            OptionalDouble splice,
            Law law,
            double bic,
            double weight,
            List<Double> capitals)
            implements Assessment.Candidate {}

    private record Result(
            Business business,
            List<Recommendation> recommendations,
            List<Candidate> candidates,
            double premium,
            Range expectedClaims,
            double underpricedChance,
            double maxClaim,
            List<TailPoint> tail,
            List<String> notes)
            implements Assessment {
        @Override
        public FittedClaims fitted() {
            return business.fitted();
        }

        @Override
        public double frequencyCv() {
            return business.arrivals().posterior().cv();
        }

        @Override
        public RuinTables solve(double[] capitals, long resamples, Options options, Run run) {
            return new PlainTables(business, options, run).solve(capitals, resamples);
        }
    }

    Assessor(Business business, Weighing weighing, Control control) {
        this.business = business;
        this.request = business.request();
        this.weighing = weighing;
        this.control = control;
        predictive = new PredictiveCapital(
                weighing.candidates(),
                business.arrivals().posterior(),
                request.fit().seed(),
                control);
        // Claims that pile up at a cap were fitted as they are, so the fitted mean already allows for it.
        double stated = request.maxClaim().orElse(Double.POSITIVE_INFINITY);
        meanClaim = Double.isFinite(stated)
                ? business.law().limitedMean(stated)
                : business.law().mean();
    }

    Assessment assess() {
        List<Assessment.Candidate> candidates = weighing.candidates().parallelStream()
                .map(candidate -> {
                    Fit fit = candidate.fit().get();
                    BinnedLaw binned = weighing.table().binned(fit.law()::survival);
                    String name = candidate.splice().isPresent()
                            ? candidate.family() + " at "
                                    + spliceName(candidate.splice().getAsDouble())
                            : candidate.family();
                    return (Assessment.Candidate) new Weighed(
                            name,
                            candidate.family(),
                            candidate.splice(),
                            fit.law(),
                            FitQuality.bic(fit, weighing.observations()),
                            candidate.weight(),
                            request.horizons().stream()
                                    .map(horizon -> capitalIfTrue(binned, 0, horizon))
                                    .toList());
                })
                .toList();
        BinnedLaw leader = weighing.table().binned(candidates.get(0).law()::survival);
        List<Assessment.Recommendation> advice = new ArrayList<>();
        for (double horizon : request.horizons()) {
            advice.add(recommend(horizon, leader));
            control.progress((double) advice.size() / request.horizons().size());
        }
        PredictiveCapital.Outlook now = business.arrivals().over(0);
        double premium = business.premium(meanClaim, 0);
        double underpriced = predictive.chanceOfClaimsAbove(premium, now, weighing.cap());
        return new Result(
                business,
                List.copyOf(advice),
                candidates,
                premium,
                predictive.expectedClaimsRange(now, weighing.cap()),
                underpriced,
                weighing.cap(),
                ObservedTail.of(weighing.table().observed()),
                notes(advice, underpriced));
    }

    /** The fewest digits, from three, that tell the splice points apart. */
    private String spliceName(double splice) {
        for (int digits = 3; ; digits++) {
            int tried = digits;
            List<String> names = weighing.candidates().stream()
                    .flatMap(candidate -> candidate.splice().stream().mapToObj(point -> Wording.rounded(point, tried)))
                    .toList();
            if (names.stream().distinct().count() == names.size()) {
                return Wording.rounded(splice, digits);
            }
        }
    }

    private boolean hasNoClaims(double horizon) {
        return horizon == 0 || !(business.arrivals().over(horizon).frequency() > 0);
    }

    private double capitalIfTrue(BinnedLaw law, double yearVariance, double horizon) {
        if (hasNoClaims(horizon) || request.target() < LEAST_TARGET) {
            return hasNoClaims(horizon) ? 0 : Double.NaN;
        }
        Book book = new Book(law, business.arrivals().over(horizon).frequency(), yearVariance);
        return RuinCurves.capital(book, business.terms(meanClaim, weighing.cap(), horizon), control);
    }

    private Advice recommend(double horizon, BinnedLaw leader) {
        double best =
                capitalIfTrue(leader, Math.pow(business.arrivals().posterior().cv(), 2), horizon);
        if (hasNoClaims(horizon) || request.target() < LEAST_TARGET) {
            double capital = hasNoClaims(horizon) ? 0 : Double.POSITIVE_INFINITY;
            return new Advice(horizon, request.target(), capital, best, 0, capital, Double.NaN);
        }
        Terms terms = business.terms(meanClaim, weighing.cap(), horizon);
        PredictiveCapital.Outlook outlook = business.arrivals().over(horizon);
        PredictiveCapital.Figures figures = predictive.at(outlook, terms);
        double unseen =
                predictive.shareOfRuinAbove(weighing.table().observed().largest(), figures.capital(), outlook, terms);
        return new Advice(
                horizon,
                request.target(),
                figures.capital(),
                best,
                figures.range().low(),
                figures.range().high(),
                unseen);
    }

    private List<String> notes(List<Assessment.Recommendation> advice, double underpriced) {
        List<String> notes = new ArrayList<>(Warnings.ofClaims(business.claims(), Optional.of(business.arrivals())));
        notes.addAll(weighing.notes());
        if (request.fit().loading().isPresent()) {
            Warnings.meanMissed(business.fitted().laws().get(0), business.claims())
                    .ifPresent(notes::add);
        }
        Arrivals arrivals = business.arrivals();
        if (arrivals.posterior().cv() > 0) {
            notes.add(
                    "the years' counts vary more than Poisson counts would, as if each year's frequency were off by about "
                            + Wording.percent(arrivals.posterior().cv())
                            + "; the recommendation allows for that, and the fitted model does not");
        } else {
            arrivals.dispersionNote().ifPresent(notes::add);
        }
        if (arrivals.timing()
                .filter(timing -> Math.round(timing.years()) < FrequencyPosterior.FEWEST_YEARS)
                .isPresent()) {
            notes.add(
                    "so short a record cannot show how much one year differs from another, and no allowance is made for that");
        }
        if (arrivals.hasTrend() && advice.get(advice.size() - 1).horizon() > Arrivals.YEARS_OF_TREND) {
            notes.add("the trend is followed for " + Wording.amount(Arrivals.YEARS_OF_TREND)
                    + " years, and then held steady");
        }
        if (Double.isFinite(request.maxClaim().orElse(Double.POSITIVE_INFINITY))) {
            notes.add(
                    "--max-claim limits the claims in the recommendation and its candidates, and not those of the fitted model");
        }
        double unbounded = predictive.chanceOfClaimsAbove(Double.MAX_VALUE, arrivals.over(0), weighing.cap());
        if (unbounded >= NOTABLE_INFINITE_MEAN) {
            notes.add("the tail may be so heavy that claims have no finite mean (a chance of "
                    + Wording.percent(unbounded)
                    + "); if no claim can cost more than some amount, give it as --max-claim");
        }
        shortOfObserved(advice.get(0)).ifPresent(notes::add);
        if (underpriced >= LIKELY_UNDERPRICED) {
            notes.add(
                    "the premium is likely to fall short of the expected claims, so capital would be spent on losses year after year");
        }
        if (request.target() < RARE_TARGET) {
            notes.add("ruin as rare as the target turns on tails that no claims file can rule out"
                    + (request.target() < LEAST_TARGET
                            ? ", so no capital is recommended"
                            : ", so the recommendation is rough")
                    + "; give a --target of " + Wording.amount(RARE_TARGET) + " or more");
        }
        advice.stream()
                .filter(one -> Double.isInfinite(one.capital() + one.high()) && request.target() >= LEAST_TARGET)
                .forEach(one -> notes.add(whyUnbounded(one, underpriced)));
        return List.copyOf(notes);
    }

    /** A smooth tail may take the largest claim as a freak, which whoever relies on the capital should know. */
    private Optional<String> shortOfObserved(Assessment.Recommendation advice) {
        if (hasNoClaims(advice.horizon()) || Double.isInfinite(advice.capital())) {
            return Optional.empty();
        }
        Book observed = new Book(
                weighing.table().asObserved(),
                business.arrivals().over(advice.horizon()).frequency(),
                0);
        double cap = Math.min(weighing.cap(), weighing.table().observed().largest());
        double needed = RuinCurves.capital(observed, business.terms(meanClaim, cap, advice.horizon()), control);
        return needed > NOTABLY_MORE * advice.capital()
                ? Optional.of("the claims as they are would need " + Wording.rounded(needed, 2)
                        + ", more than is recommended,"
                        + " which takes the largest of them to be rarer than they were in the record")
                : Optional.empty();
    }

    private static String whyUnbounded(Assessment.Recommendation advice, double underpriced) {
        String figure = Double.isInfinite(advice.capital()) ? "the capital" : "the range of the capital";
        if (Double.isFinite(advice.horizon())) {
            return "the claims cannot bound " + figure + " at the horizon " + Wording.amount(advice.horizon())
                    + ": the tail may be too heavy; if no claim can cost more than some amount, give it as --max-claim";
        }
        return "the claims cannot bound " + figure + " for ruin at any time: "
                + (underpriced >= advice.target()
                        ? "with a chance of " + Wording.percent(underpriced)
                                + " the premium is below the expected claims, and ruin is then certain in the end"
                        : "the tail may be so heavy that ruin hardly falls as capital grows")
                + "; use a finite horizon";
    }
}
