package org.solvent.bailout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.solvent.api.Named;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseType;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.BailoutModel;
import org.solvent.api.model.DependentModel;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.BailoutSolver;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.api.solver.SolverOption;
import org.solvent.fluid.Accuracy;
import org.solvent.fluid.ExactRuin;
import org.solvent.fluid.FluidForms;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Extrapolation;

/** Dependent models, renewal models with any waits, and a parent with one subsidiary. */
@Component(service = Solver.class)
@Named("bailout")
@ServiceRanking(80)
public final class FixedPointSolver implements BailoutSolver {
    /** Terms of the series times claim phases: beyond it one horizon takes minutes. */
    private static final double MOST_WORK = 4e6;
    /** A constant cost is the limit of Erlang costs, each a whole solution; the extrapolation gains little beyond this. */
    private static final int MOST_COST_STAGES = 24;

    private final PhaseTypes phaseTypes;

    @Activate
    public FixedPointSolver(@Reference PhaseTypes phaseTypes) {
        this.phaseTypes = phaseTypes;
    }

    @Override
    public List<SolverOption> options() {
        return List.of(new SolverOption(
                "iterations", "N", "At the infinite horizon, stop after N steps and give the bounds so far."));
    }

    private static Optional<DependentModel> asPairs(Model model) {
        return model instanceof RenewalModel renewal
                ? Optional.of(DependentModel.of(renewal))
                : model instanceof DependentModel pairs ? Optional.of(pairs) : Optional.empty();
    }

    @Override
    public boolean isCooperative() {
        return true;
    }

    @Override
    public Optional<String> declines(Question question) {
        if (question.model() instanceof BailoutModel model) {
            return obstacle(model)
                    .or(() ->
                            isFree(model) ? Optional.empty() : tooLong(new ParentArrivals(model, fixedCost(model, 6))));
        }
        DependentModel model = asPairs(question.model()).orElse(null);
        if (model == null) {
            return Optional.of("it does not answer " + question.model().kind() + " models");
        }
        return PairArrivals.allPairs(model).stream()
                        .allMatch(pair -> pair.claim().phaseType().isPresent())
                ? tooLong(new PairArrivals(model))
                : Optional.of("the claims are not phase-type");
    }

    private static Optional<String> obstacle(BailoutModel model) {
        if (model.ownBusiness().isPresent() || model.subsidiaries().size() > 1) {
            return Optional.of("it takes one subsidiary, and a parent with no claims of its own");
        }
        BailoutModel.Subsidiary subsidiary = model.subsidiaries().get(0);
        if (subsidiary
                .fixed()
                .filter(law -> law.phaseType().isEmpty() && law.quantile(0) != law.quantile(1))
                .isPresent()) {
            return Optional.of("the fixed cost is neither phase-type nor constant");
        }
        return FluidForms.obstacle(subsidiary.business())
                .or(() -> new Shortfalls(subsidiary).cost(64) > 2e9
                        ? Optional.of(
                                "the subsidiary's capital is too many steps of its fastest claim phase; use claims with fewer or slower phases, or --solver simulation")
                        : Optional.empty());
    }

    private static Optional<String> tooLong(Arrivals arrivals) {
        double length = arrivals.firstLength(0);
        return length >= LadderRuin.LONGEST_SERIES / 2.0
                        || length * arrivals.claims().exits().length > MOST_WORK
                ? Optional.of(
                        "the premium earned in a wait is too many steps of the fastest claim phase; use claims with fewer or slower phases, or --solver simulation")
                : Optional.empty();
    }

    private static Optional<Law> fixed(BailoutModel model) {
        return model.subsidiaries().get(0).fixed().filter(law -> law.mean() > 0);
    }

    private static boolean isFree(BailoutModel model) {
        return fixed(model).isEmpty() && model.subsidiaries().get(0).proportional() == 0;
    }

    private Optional<PhaseType> fixedCost(BailoutModel model, int stages) {
        return fixed(model).map(law -> law.phaseType().orElseGet(() -> phaseTypes.erlang(stages, stages / law.mean())));
    }

    @Override
    public Answer<Estimate> answer(Question question, Control control) {
        control.checkpoint();
        List<Estimate> rows = new ArrayList<>();
        double[] horizons = question.horizons();
        for (int h = 0; h < horizons.length; h++) {
            for (String event : question.events()) {
                rows.addAll(
                        event.equals("ruin")
                                ? ruin(question, horizons[h], control)
                                : firstBailout(question, horizons[h], control));
            }
            control.progress((h + 1.0) / horizons.length);
        }
        return Answer.of(rows)
                .withOption(Options.TOLERANCE, Accuracy.of(question.options()).tolerance());
    }

    private List<Estimate> ruin(Question question, double horizon, Control control) {
        Accuracy accuracy = Accuracy.of(question.options());
        if (horizon == 0 || (question.model() instanceof BailoutModel model && isFree(model))) {
            return rows(question, horizon, k -> Bounded.exact(0));
        }
        if (question.model() instanceof BailoutModel model) {
            if (fixed(model).filter(law -> law.phaseType().isEmpty()).isEmpty()) {
                return solve(new ParentArrivals(model, fixedCost(model, 1)), question, horizon, control);
            }
            Question finer = question.withOptions(
                    question.options().with(Options.TOLERANCE, Math.max(1e-10, accuracy.tolerance() / 1000)));
            Bounded[] limits = Extrapolation.over(
                    stages ->
                            solve(new ParentArrivals(model, fixedCost(model, stages)), finer, horizon, control).stream()
                                    .map(row -> new Bounded(row.probability(), row.error()))
                                    .toArray(Bounded[]::new),
                    stages -> stages <= MOST_COST_STAGES
                            && new ParentArrivals(model, fixedCost(model, stages)).firstLength(0) <= 4096,
                    found -> found.error() <= accuracy.tolerance());
            return rows(question, horizon, k -> limits[k]);
        }
        DependentModel model = asPairs(question.model()).orElseThrow();
        if (Double.isInfinite(horizon) || RoughHorizons.isSmooth(model)) {
            return solve(new PairArrivals(model), question, horizon, control);
        }
        Bounded[] found = RoughHorizons.within(model, question, horizon, control);
        return rows(question, horizon, k -> found[k]);
    }

    private static List<Estimate> solve(Arrivals arrivals, Question question, double horizon, Control control) {
        LadderRuin ruin = new LadderRuin(arrivals, question.capitals(), question.discount(), control);
        if (Double.isFinite(horizon)) {
            Bounded[] found = ruin.within(horizon, Accuracy.of(question.options()));
            return rows(question, horizon, k -> found[k]);
        }
        FixedPoint.Bounds bounds = ruin.ultimate(
                (int) question.options().whole("iterations", FixedPoint.MAX_STEPS, 0, FixedPoint.MAX_STEPS));
        double[] lower = bounds.lower();
        double[] upper = bounds.upper();
        List<Estimate> rows = rows(
                question,
                horizon,
                k -> new Bounded((lower[k] + upper[k]) / 2, (upper[k] - lower[k]) / 2 + 2 * Math.ulp(upper[k])));
        return IntStream.range(0, rows.size())
                .mapToObj(k -> rows.get(k).withBounds(lower[k], upper[k]))
                .toList();
    }

    private static List<Estimate> rows(Question question, double horizon, IntFunction<Bounded> byCapital) {
        double[] capitals = question.capitals();
        return IntStream.range(0, capitals.length)
                .mapToObj(k -> {
                    Bounded found = byCapital.apply(k).asProbability();
                    return Estimate.of(capitals[k], horizon, found.value(), found.error());
                })
                .toList();
    }

    private static List<Estimate> firstBailout(Question question, double horizon, Control control) {
        Bounded chance = chance(question, horizon, question.discount(), control);
        return rows(question, horizon, k -> chance).stream()
                .map(row -> row.forEvent(BailoutModel.BAILOUT))
                .toList();
    }

    private static Bounded chance(Question question, double horizon, double discount, Control control) {
        BailoutModel.Subsidiary subsidiary =
                ((BailoutModel) question.model()).subsidiaries().get(0);
        return ExactRuin.probabilities(
                subsidiary.business(),
                new double[] {subsidiary.buffer()},
                horizon,
                discount,
                Accuracy.of(question.options()),
                control)[0]
                .asProbability();
    }

    @Override
    public Answer<Figure> bailouts(Question question, Control control) {
        BailoutTotals totals = new BailoutTotals(
                ((BailoutModel) question.model()).subsidiaries().get(0), Accuracy.of(question.options()), control);
        List<Figure> rows = new ArrayList<>();
        for (double horizon : question.horizons()) {
            BiConsumer<String, Bounded> add = (quantity, found) ->
                    rows.add(new Figure(horizon, quantity, Math.max(0, found.value()), found.error()));
            add.accept("probability", chance(question, horizon, 0, control));
            add.accept("number", totals.number(horizon));
            add.accept("cost", totals.cost(horizon, question.discount()));
            control.progress(rows.size() / (3.0 * question.horizons().length));
        }
        return Answer.of(rows);
    }
}
