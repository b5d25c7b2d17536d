package org.solvent.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.solvent.api.Named;
import org.solvent.api.law.PhaseType;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Model;
import org.solvent.api.model.Regime;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.model.TreatyModel;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.fluid.FluidForms;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Extrapolation;
import org.solvent.numerics.Loading;

/** Poisson arrivals with any claim law: renewal models, cycles with triggers on the true size, and a party on its own. */
@Component
@Named("lattice")
@ServiceRanking(40)
public final class LatticeSolver implements Solver {
    private static final double DEFAULT_TOLERANCE = 1e-6;
    private static final int MOST_STATES = 60;
    private static final int FEWEST_STAGES = 6;
    private static final int MOST_STAGES = 24;
    /** Ruin is no likelier than a claim, so below this many expected claims it is given as zero. */
    private static final double FEWEST_CLAIMS = 1e-12;

    private final PhaseTypes phaseTypes;

    @Activate
    public LatticeSolver(@Reference PhaseTypes phaseTypes) {
        this.phaseTypes = phaseTypes;
    }

    /** One event, as the plain ruin of a company from some capitals; of no company, if it never pays a claim. */
    private record Part(String event, Optional<Model> company, double[] capitals) {}

    private static List<Part> parts(Question question) {
        if (!(question.model() instanceof TreatyModel shared)) {
            return List.of(new Part("ruin", Optional.of(question.model()), question.capitals()));
        }
        return Arrays.stream(Treaty.Side.values())
                .filter(side -> question.events().contains(side.label()))
                .map(side -> new Part(
                        side.label(),
                        shared.alone(side).map(Model.class::cast),
                        side == shared.subjectSide()
                                ? question.capitals()
                                : new double[] {shared.party(side).capital()}))
                .toList();
    }

    @Override
    public Optional<String> declines(Question question) {
        Model model = question.model();
        if (model instanceof TreatyModel shared && !shared.parties().containsAll(question.events())) {
            return Optional.of("it gives each party's own ruin and no joint event; ask with --event insurer,reinsurer");
        }
        if (!(model instanceof TreatyModel || model instanceof RenewalModel || model instanceof CycleModel)) {
            return Optional.of("it does not answer " + model.kind() + " models");
        }
        return parts(question).stream()
                .flatMap(part -> part.company().stream()
                        .flatMap(company -> Arrays.stream(question.horizons())
                                .mapToObj(horizon -> obstacle(
                                        FluidForms.upTo(company, horizon), question, part.capitals(), horizon))))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> obstacle(CycleModel model, Question question, double[] capitals, double horizon) {
        for (Regime regime : model.regimes()) {
            if (!regime.business().isPoisson()) {
                return Optional.of("the waits are not exponential");
            }
            if (model.triggerRule() == CycleModel.TriggerRule.COMPONENT
                    && !regime.triggers().isEmpty()) {
                return Optional.of("it takes triggers on the claim's true size: `trigger-rule: size`");
            }
            if (regime.duration()
                    .filter(law -> law.phaseType().isEmpty() && !FluidForms.isFixed(regime))
                    .isPresent()) {
                return Optional.of("the duration of " + regime.name() + " is neither phase-type nor constant");
            }
        }
        if (known(model, question, horizon).isPresent()) {
            return Optional.empty();
        }
        if (model.regimes().stream()
                        .mapToInt(regime -> clock(regime, FEWEST_STAGES)
                                .map(PhaseType::order)
                                .orElse(1))
                        .sum()
                > MOST_STATES) {
            return Optional.of("the regimes, with the phases of their durations, are more than " + MOST_STATES);
        }
        if (market(model, 1).lowestPremium() == 0) {
            return Optional.of("a premium is zero");
        }
        if (Double.isInfinite(horizon)
                && question.discount() == 0
                && market(model, 2).size() > 1) {
            return Optional.of("with several regimes it needs a finite horizon or a discount");
        }
        return refinement(model, FEWEST_STAGES, question, horizon, tolerance(question))
                        .isFeasible(capitals)
                ? Optional.empty()
                : Optional.of(
                        "the lattice would be past its limits: the capital or the premium within the horizon is too many claims long, or the claims are nearly constant; "
                                + (model.regimes().size() == 1
                                        ? "--solver inversion takes any size"
                                        : "try --solver simulation"));
    }

    /** The probability where no lattice is needed. */
    private static Optional<Bounded> known(CycleModel model, Question question, double horizon) {
        double frequency = model.regimes().stream()
                .mapToDouble(regime -> regime.business().frequency())
                .max()
                .orElseThrow();
        if (horizon * frequency < FEWEST_CLAIMS) {
            return Optional.of(new Bounded(0, horizon * frequency));
        }
        boolean hopeless = model.regimes().stream()
                .allMatch(regime -> !Loading.isPositive(regime.business().loading()));
        return hopeless && Double.isInfinite(horizon) && question.discount() == 0
                ? Optional.of(Bounded.exact(1))
                : Optional.empty();
    }

    private static double tolerance(Question question) {
        return question.options().tolerance(DEFAULT_TOLERANCE);
    }

    private Optional<PhaseType> clock(Regime regime, int stages) {
        return regime.duration()
                .map(law -> law.phaseType().orElseGet(() -> phaseTypes.erlang(stages, stages / law.mean())));
    }

    private Market market(CycleModel model, int stages) {
        return new Market(model, regime -> clock(regime, stages));
    }

    private Refinement refinement(CycleModel model, int stages, Question question, double horizon, double tolerance) {
        return new Refinement(market(model, stages), horizon, question.discount(), tolerance);
    }

    @Override
    public Answer<Estimate> answer(Question question, Control control) {
        double[] capitals = question.capitals();
        List<Estimate> rows = new ArrayList<>();
        for (Part part : parts(question)) {
            for (double horizon : question.horizons()) {
                control.checkpoint();
                Bounded[] found = part.company()
                        .map(company ->
                                solve(FluidForms.upTo(company, horizon), question, part.capitals(), horizon, control))
                        .orElse(new Bounded[] {Bounded.exact(0)});
                for (int c = 0; c < capitals.length; c++) {
                    Bounded value = found[Math.min(c, found.length - 1)].asProbability();
                    rows.add(Estimate.of(capitals[c], horizon, value.value(), value.error())
                            .forEvent(part.event()));
                }
                control.progress((double) rows.size()
                        / capitals.length
                        / question.horizons().length
                        / question.events().size());
            }
        }
        return Answer.of(rows).withOption(Options.TOLERANCE, tolerance(question));
    }

    private Bounded[] solve(CycleModel model, Question question, double[] capitals, double horizon, Control control) {
        Optional<Bounded> known = known(model, question, horizon);
        double tolerance = tolerance(question);
        if (known.isPresent()) {
            return new Bounded[] {known.get()};
        }
        if (!FluidForms.hasFixedDurations(model)) {
            return refinement(model, 1, question, horizon, tolerance).probabilities(capitals, control);
        }
        // The lattice errs alike for every clock, so extrapolating over the clocks does not magnify its error.
        double[] latticeErrors = new double[capitals.length];
        Bounded[] limits = Extrapolation.over(
                stages -> {
                    Bounded[] found = refinement(model, stages, question, horizon, tolerance / 4)
                            .probabilities(capitals, control);
                    Arrays.setAll(latticeErrors, c -> Math.max(latticeErrors[c], found[c].error()));
                    return Arrays.stream(found)
                            .map(value -> Bounded.exact(value.value()))
                            .toArray(Bounded[]::new);
                },
                stages -> stages <= MOST_STAGES
                        && refinement(model, stages, question, horizon, tolerance)
                                .isFeasible(capitals),
                found -> found.error() <= tolerance / 2);
        return IntStream.range(0, limits.length)
                .mapToObj(c -> limits[c].plus(new Bounded(0, 2 * latticeErrors[c])))
                .toArray(Bounded[]::new);
    }
}
