package org.solvent.fluid;

import java.util.Locale;
import java.util.Optional;
import org.solvent.api.law.PhaseType;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Regime;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.SolverOption;

/**
 * Declines at once where carrying the claims' chain up to the capital would take too long. That costs the lesser of two
 * things: a pass over the phases for each step of the fastest one, or some dozens of products of full matrices.
 */
public final class WorkLimit {
    /** Lifts the limit. */
    public static final SolverOption OPTION =
            new SolverOption("no-work-limit", "", "Let a matrix method take more than about a minute.");

    /** A round figure for two cores. */
    private static final double COMPLEX_PRODUCTS_A_SECOND = 1e9;
    /** Longer than this, and most users would rather have another solver's answer. */
    private static final double MOST_SECONDS = 60;
    /** The matrix products that scaling and squaring takes besides one for each doubling. */
    private static final double TAYLOR_PRODUCTS = 20;
    /** No capital brings so few phases near the limit at the usual nodes, so sweeps of small models skip the sums. */
    private static final double SURELY_QUICK = 1e8;

    private WorkLimit() {}

    /** Why a model with a fluid form would take too long at so many nodes for each horizon, if it would. */
    public static Optional<String> obstacle(Question question, double nodes) {
        CycleModel model = FluidForms.asCycle(question.model());
        double phases = 0;
        for (Regime regime : model.regimes()) {
            phases += claims(regime).order();
        }
        if (nodes * phases * phases * phases < SURELY_QUICK
                || question.options().flag(OPTION.name())) {
            return Optional.empty();
        }
        double[] capitals = question.capitals();
        double steps = 1
                + capitals[capitals.length - 1]
                        * model.regimes().stream()
                                .mapToDouble(regime ->
                                        Chain.of(claims(regime), 1).generator().maxRate())
                                .max()
                                .orElseThrow();
        double squaring = (TAYLOR_PRODUCTS + Math.getExponent(steps)) * phases * phases * phases;
        double seconds = nodes * Math.min(steps * phases, squaring) / COMPLEX_PRODUCTS_A_SECOND;
        return seconds <= MOST_SECONDS
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%d claim phases over a capital of %.2g steps of the fastest would take some %.2g seconds; use"
                                + " claims with fewer phases, or give --%s to compute even so",
                        (long) phases,
                        steps,
                        seconds,
                        OPTION.name()));
    }

    private static PhaseType claims(Regime regime) {
        return regime.business().claims().phaseType().orElseThrow();
    }
}
