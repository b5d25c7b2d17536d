package org.solvent.models.rewrites;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.Model;
import org.solvent.api.rewrite.Aspect;
import org.solvent.api.rewrite.Bracket;
import org.solvent.api.rewrite.Rewrite;
import org.solvent.api.rewrite.Rewritten;
import org.solvent.api.solver.Question;

/**
 * On request, replaces one class of model's claims by phase-type laws.
 *
 * <p>Within its reach a stand-in's survival function is off by a share δ at most. Where ruin takes many claims, that
 * does less than making every claim larger or smaller by δ, which gives the bracket. Where it takes one, it moves the
 * probability by the share δ. What lies beyond the reach is bounded from the {@link TailMismatch}.
 *
 * @param <M> the class of model
 */
abstract class PhaseTypeStandIn<M extends Model> implements Rewrite {
    private static final String OPTION = "approximate";
    /** The bounds are exact for Poisson arrivals and found on a grid; this allows for other arrivals, and the grid. */
    private static final double MARGIN = 2;
    /** The lighter claims must stay above zero, however poor the stand-in. */
    private static final double MOST_SHRINKAGE = 0.9;

    private final Class<M> type;
    private final Laws laws;
    private final PhaseTypes phaseTypes;

    /**
     * How a model meets its claims.
     *
     * @param claimsWithin bounds the expected number of claims within a horizon
     * @param gainPerClaim the least that anyone who pays them expects to gain on each: zero if that is not known to be
     *     positive, and infinite if ultimate ruin is certain whatever the tail
     * @param paysAlone whether the question's capital alone meets every claim in full
     */
    record Exposure(DoubleUnaryOperator claimsWithin, double gainPerClaim, boolean paysAlone) {}

    PhaseTypeStandIn(Class<M> type, Laws laws, PhaseTypes phaseTypes) {
        this.type = type;
        this.laws = laws;
        this.phaseTypes = phaseTypes;
    }

    /** The model with each law of claims changed. */
    abstract M withClaims(M model, UnaryOperator<Law> change);

    abstract Exposure exposure(M model);

    @Override
    public Optional<String> option() {
        return Optional.of(OPTION);
    }

    @Override
    public Optional<Rewritten> apply(Question question) {
        if (!type.isInstance(question.model())) {
            return Optional.empty();
        }
        M model = type.cast(question.model());
        double accuracy = question.options().number(OPTION, 0);
        IdentityHashMap<Law, Laws.Approximation> used = new IdentityHashMap<>();
        M standIn = withClaims(
                model,
                law -> law.phaseType().isPresent()
                        ? law
                        : used.computeIfAbsent(law, own -> laws.approximate(own, accuracy))
                                .law());
        Rewritten rewritten = Rewritten.of(standIn, Aspect.RUIN, Aspect.CAPITAL_PATH, Aspect.CLAIM_COUNT);
        if (used.isEmpty()) {
            return Optional.of(rewritten);
        }
        double distance =
                used.values().stream().mapToDouble(Laws.Approximation::distance).reduce(0, Math::max);
        Bracket bracket = new Bounds(
                scaled(model, used, 1 - Math.min(MOST_SHRINKAGE, distance)),
                scaled(model, used, 1 + distance),
                distance,
                exposure(model),
                used.entrySet().stream()
                        .map(pair -> new TailMismatch(pair.getKey(), pair.getValue()))
                        .toList());
        return Optional.of(rewritten
                .withBracket(bracket)
                .withNote(String.format(
                        Locale.ROOT,
                        "the claims were replaced by a phase-type law of %d phases, within a relative %.1e of their"
                                + " survival function; the error counts that in, and the tail beyond its reach",
                        used.values().stream()
                                .mapToInt(own -> own.law().order())
                                .reduce(0, Math::max),
                        distance)));
    }

    private M scaled(M model, Map<Law, Laws.Approximation> used, double factor) {
        return withClaims(model, law -> {
            Laws.Approximation approximation = used.get(law);
            return approximation == null ? law : phaseTypes.scaled(approximation.law(), factor);
        });
    }

    private record Bounds(Model lighter, Model heavier, double distance, Exposure exposure, List<TailMismatch> tails)
            implements Bracket {
        @Override
        public double relativeError() {
            return MARGIN * distance;
        }

        @Override
        public double unmatchedChance(double capital, double horizon, double claims) {
            double count = Math.min(claims, exposure.claimsWithin().applyAsDouble(horizon));
            if (Double.isFinite(count)) {
                return Math.min(
                        1, MARGIN * Math.min(count * worst(TailMismatch::chance), overTime(TailMismatch::amount)));
            }
            if (Double.isInfinite(exposure.gainPerClaim()) && Double.isFinite(worst(TailMismatch::amount))) {
                return 0;
            }
            double level = exposure.paysAlone() ? capital : Double.POSITIVE_INFINITY;
            return Math.min(1, MARGIN * overTime(tail -> tail.stopLossGap(level)));
        }

        @Override
        public double unmatchedDeficit(double horizon) {
            double count = exposure.claimsWithin().applyAsDouble(horizon);
            double byClaim = Double.isFinite(count) ? count * worst(TailMismatch::amount) : Double.POSITIVE_INFINITY;
            return MARGIN * Math.min(byClaim, overTime(TailMismatch::secondMoment));
        }

        /** A claim of size x can ruin only until the gains have reached x, which takes x / gain claims. */
        private double overTime(ToDoubleFunction<TailMismatch> mismatch) {
            double gain = exposure.gainPerClaim();
            return gain > 0 && Double.isFinite(gain) ? worst(mismatch) / gain : Double.POSITIVE_INFINITY;
        }

        private double worst(ToDoubleFunction<TailMismatch> mismatch) {
            return tails.stream().mapToDouble(mismatch).reduce(0, Math::max);
        }
    }
}
