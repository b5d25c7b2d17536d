package org.solvent.fluid;

import java.util.Optional;
import java.util.function.BiFunction;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseType;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Model;
import org.solvent.api.model.Regime;
import org.solvent.api.model.RenewalModel;
import org.solvent.numerics.Bounded;
import org.solvent.numerics.Extrapolation;

/** Writes renewal and cycle models in fluid form. */
public final class FluidForms {
    /** A system of this size is factored at every node and step. */
    private static final double MAX_WAIT_PHASES = 2_000;
    /** Complex numbers in one lane of a sweep: 320 MB. */
    private static final double MAX_SIZE = 2e7;
    /** Extrapolating over a constant duration's stages needs at least this many. */
    private static final int FEWEST_STAGES = 6;

    /** The size at which one more Erlang clock costs seconds, so that the extrapolation stops. */
    private static final double AFFORDABLE_CLOCKS = 3e5;
    /** Beyond this, extrapolating over the stages magnifies rounding more than it gains. */
    private static final int MOST_STAGES = 96;

    private FluidForms() {}

    /** Why a model has no fluid form, if it has none. */
    public static Optional<String> obstacle(Model model) {
        if (!(model instanceof RenewalModel || model instanceof CycleModel)) {
            return Optional.of("it does not answer " + model.kind() + " models");
        }
        CycleModel cycle = asCycle(model);
        for (Regime regime : cycle.regimes()) {
            String of = model instanceof CycleModel ? " of " + regime.name() : "";
            if (regime.business().claims().phaseType().isEmpty()) {
                return Optional.of("the claims" + of + " are not phase-type"
                        + (model instanceof CycleModel ? "" : "; --approximate 1e-6 makes them so"));
            }
            if (regime.business().waits().phaseType().isEmpty()) {
                return Optional.of("the waits" + of + " are not phase-type");
            }
            if (regime.duration()
                    .filter(law -> law.phaseType().isEmpty() && !isFixed(regime))
                    .isPresent()) {
                return Optional.of("the duration" + of + " is neither phase-type nor constant");
            }
            if (cycle.triggerRule() == CycleModel.TriggerRule.SIZE
                    && regime.triggers().stream().anyMatch(trigger -> trigger.above() > 0)) {
                return Optional.of("the triggers depend on a claim's true size, which a matrix method cannot see; it"
                        + " takes the approximation `trigger-rule: component`");
            }
        }
        return size(cycle, FEWEST_STAGES) > MAX_SIZE
                ? Optional.of("the model has too many phases: the limits are " + (int) MAX_WAIT_PHASES
                        + " wait phases, and 2e7 for wait phases times claim phases times regime phases squared")
                : Optional.empty();
    }

    public static CycleModel asCycle(Model model) {
        return model instanceof RenewalModel renewal ? CycleModel.of(renewal) : (CycleModel) model;
    }

    /** Whether a regime lasts a constant time. */
    public static boolean isFixed(Regime regime) {
        return regime.duration()
                .filter(law -> law.phaseType().isEmpty() && law.quantile(0) == law.quantile(1))
                .isPresent();
    }

    /** About the work of one sweep; infinite past the limit on wait phases. */
    private static double size(CycleModel model, int stages) {
        double places = 0;
        double waitPhases = 0;
        double claimPhases = 0;
        for (Regime regime : model.regimes()) {
            double clock = isFixed(regime)
                    ? stages
                    : regime.duration()
                            .flatMap(Law::phaseType)
                            .map(PhaseType::order)
                            .orElse(1);
            places += clock;
            waitPhases +=
                    clock * regime.business().waits().phaseType().orElseThrow().order();
            claimPhases +=
                    clock * regime.business().claims().phaseType().orElseThrow().order();
        }
        return waitPhases > MAX_WAIT_PHASES ? Double.POSITIVE_INFINITY : waitPhases * places * claimPhases;
    }

    /** The form of a model with no obstacle and no constant duration. */
    public static FluidForm of(Model model) {
        return of(asCycle(model), 1);
    }

    /** The form in which each constant duration is an Erlang clock of so many stages. */
    public static FluidForm of(CycleModel model, int stages) {
        return new FluidBuilder(model, length -> Chain.erlang(stages, length)).build();
    }

    /** The model without the constant durations that cannot end within a horizon. */
    public static CycleModel upTo(Model model, double horizon) {
        CycleModel cycle = asCycle(model);
        return !hasFixedDurations(cycle)
                ? cycle
                : cycle.map(regime ->
                        isFixed(regime) && regime.duration().orElseThrow().mean() >= horizon
                                ? Regime.of(regime.name(), regime.business())
                                        .withTriggers(regime.triggers())
                                        .withMoves(regime.moves())
                                : regime);
    }

    public static boolean hasFixedDurations(CycleModel model) {
        return model.regimes().stream().anyMatch(FluidForms::isFixed);
    }

    /**
     * Computes quantities of a model from its fluid form. Constant durations are the limit of Erlang clocks, so with
     * any of them the quantities are computed for several clocks, each more exactly, and extrapolated.
     */
    public static Bounded[] solve(
            CycleModel model, Accuracy accuracy, BiFunction<FluidForm, Accuracy, Bounded[]> quantities) {
        if (!hasFixedDurations(model)) {
            return quantities.apply(of(model, 1), accuracy);
        }
        Accuracy finer = new Accuracy(Math.max(1e-12, accuracy.tolerance() / 1000));
        return Extrapolation.over(
                stages -> quantities.apply(of(model, stages), finer),
                stages -> stages <= MOST_STAGES && size(model, stages) <= AFFORDABLE_CLOCKS,
                found -> found.error() <= accuracy.tolerance() * Math.max(1, found.value()));
    }
}
