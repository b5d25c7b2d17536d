package org.solvent.analysis.claims;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.Assessment;
import org.solvent.api.analysis.RuinTables;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.fit.Observations;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TrendModel;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;

/**
 * Ruin and required capital under the fitted law and under the observed claims, each taken as the truth. Every horizon
 * is a question of its own, so that no figure depends on the others asked.
 */
final class PlainTables {
    private static final double OBSERVED_TOLERANCE = 1e-5;
    /** The most amounts in the law of the observed claims. */
    private static final int MOST_EXPANDED = 2_000_000;
    /** Steps between the capitals of a table, when the user gives none. */
    private static final int STEPS = 6;
    /** If no capital is enough, the table runs to this many typical claims. */
    private static final int TYPICAL_CLAIMS = 50;

    /** A law is stiff if its fastest phase takes more steps than this to span the largest claim, as no law of one scale does. */
    private static final double MOST_STEPS = PhaseTypes.MAX_ORDER;

    private final Business business;
    private final Engine engine;
    private final Options options;
    private final Run run;
    private final List<String> notes = new ArrayList<>();

    private record Tables(List<Part> parts, List<String> notes) implements RuinTables {}

    record Solved(
            boolean observed,
            Result<Estimate> ruin,
            Result<RequiredCapital> capital,
            List<Assessment.Range> ruinBands,
            Optional<Assessment.Range> capitalBand)
            implements RuinTables.Part {
        double horizon() {
            return capital.rows().get(0).horizon();
        }
    }

    private record Needed(boolean observed, Question question, Run run, Result<RequiredCapital> capital) {}

    PlainTables(Business business, Options options, Run run) {
        this.business = business;
        this.engine = business.tools().engine();
        this.options = options;
        this.run = run;
    }

    RuinTables solve(double[] given, long resamples) {
        BootstrapBands.check(resamples);
        double target = business.request().target();
        Observations claims = business.claims().observations();
        Model observed = business.with(business.tools().laws().empirical(expanded(claims)));
        Model fitted = fittedModel();
        Run anySolver =
                run.timeout().map(Run.DEFAULT::withTimeout).orElse(Run.DEFAULT).withControl(run.control());
        Options rough = withoutStandIn(options).with(Options.TOLERANCE, Math.min(OBSERVED_TOLERANCE, target / 100));
        List<Needed> needed = new ArrayList<>();
        for (double horizon : business.request().horizons()) {
            Question question = Question.of(
                            posed(fitted, horizon), given.length > 0 ? given : new double[1], new double[] {horizon})
                    .withOptions(options);
            needed.add(new Needed(false, question, run, engine.capital(question, target, run)));
            if (Double.isFinite(horizon)) {
                Question asTheyAre =
                        question.withModel(posed(observed, horizon)).withOptions(rough);
                ifPossible(
                        true,
                        () -> needed.add(
                                new Needed(true, asTheyAre, anySolver, engine.capital(asTheyAre, target, anySolver))));
            }
        }
        double[] capitals = given.length > 0 ? given : roundCapitals(needed);
        List<Solved> parts = new ArrayList<>();
        for (Needed one : needed) {
            Question question = one.question().at(capitals, one.question().horizons());
            ifPossible(
                    one.observed(),
                    () -> parts.add(new Solved(
                            one.observed(),
                            engine.ruin(question, one.run()),
                            one.capital(),
                            List.of(),
                            Optional.empty())));
        }
        if (IntStream.range(0, claims.size()).anyMatch(claims::isCensored)) {
            notes.add("the observed figures take censored claims at their recorded amounts, and so understate ruin");
        }
        return new Tables(
                List.copyOf(
                        resamples == 0
                                ? parts
                                : new BootstrapBands(business, (int) resamples, run.control()).around(parts, notes)),
                notes.stream().distinct().toList());
    }

    /** A trend at a fixed premium could only be simulated, slowly and not for ever, so its mean frequency stands in. */
    private Model posed(Model model, double horizon) {
        double frequency = business.arrivals().over(horizon).frequency();
        if (!(model instanceof TrendModel trend) || trend.loading().isPresent() || !(frequency > 0)) {
            return model;
        }
        notes.add("at a fixed premium, the fitted and observed figures take the trend's mean frequency over each"
                + " horizon, which their errors do not cover; `ruin` on the saved model simulates the trend itself");
        return RenewalModel.of(trend.claims(), business.tools().phaseTypes().exponential(frequency), trend.income(1));
    }

    /** A matrix solver would walk a stiff law's fastest phase up to the capital, so it is posed by its survival function. */
    private Model fittedModel() {
        Law law = business.law();
        Observations claims = business.claims().observations();
        double largest = IntStream.range(0, claims.size())
                .mapToDouble(claims::amount)
                .max()
                .orElseThrow();
        boolean stiff = law.definition().get("rates") instanceof List<?> rates
                && rates.stream().anyMatch(rate -> rate instanceof Double fast && fast * largest > MOST_STEPS);
        return stiff && law.phaseType().isPresent() && run.solver().isEmpty()
                ? business.with(business.tools().laws().fromSurvival(law.definition(), law::survival))
                : business.model();
    }

    /** A phase-type stand-in is for a continuous law, which the observed claims are not. */
    private static Options withoutStandIn(Options options) {
        Options kept = Options.NONE;
        for (Map.Entry<String, String> option : options.asMap().entrySet()) {
            kept = option.getKey().equals("approximate") ? kept : kept.with(option.getKey(), option.getValue());
        }
        return kept;
    }

    /** The observed claims are only a comparison, so their failure is a note. */
    private void ifPossible(boolean observed, Runnable solving) {
        try {
            solving.run();
        } catch (NoSolverException | BadInputException e) {
            if (!observed) {
                throw e;
            }
            notes.add("some figures for the observed claims are missing: " + e.getMessage());
        }
    }

    /** Evenly spaced draws, which repeat each row by its weight: exactly if the weights are whole. */
    private static double[] expanded(Observations claims) {
        double count = claims.count();
        boolean whole =
                IntStream.range(0, claims.size()).allMatch(row -> claims.weight(row) == Math.rint(claims.weight(row)));
        double[] amounts = new double[whole && count <= MOST_EXPANDED ? (int) count : MOST_EXPANDED];
        double reached = 0;
        for (int k = 0, row = -1; k < amounts.length; k++) {
            while (row + 1 < claims.size() && reached < (k + 0.5) * count / amounts.length) {
                reached += claims.weight(++row);
            }
            amounts[k] = claims.amount(row);
        }
        return amounts;
    }

    /** Round capitals from zero to just past the most that the fitted law needs. */
    private double[] roundCapitals(List<Needed> needed) {
        double top = needed.stream()
                .filter(one -> !one.observed())
                .mapToDouble(one -> one.capital().rows().get(0).capital())
                .filter(capital -> capital > 0 && Double.isFinite(capital))
                .max()
                .orElse(TYPICAL_CLAIMS * business.model().typicalAmount());
        int exponent = (int) Math.floor(Math.log10(top / STEPS));
        BigDecimal step = IntStream.of(1, 2, 5, 10)
                .mapToObj(multiple -> BigDecimal.valueOf(multiple, -exponent))
                .filter(candidate -> candidate.doubleValue() >= top / STEPS)
                .findFirst()
                .orElse(BigDecimal.valueOf(10, -exponent));
        return IntStream.rangeClosed(0, (int) Math.ceil(top / step.doubleValue()))
                .mapToDouble(k -> step.multiply(BigDecimal.valueOf(k)).doubleValue())
                .toArray();
    }
}
