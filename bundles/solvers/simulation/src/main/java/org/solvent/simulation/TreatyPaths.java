package org.solvent.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.TreatyModel;
import org.solvent.api.paths.PathRecord;
import org.solvent.api.paths.Paths;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Question;
import org.solvent.numerics.Loading;

/** Simulates an insurer and a reinsurer that share each claim. */
@Component
public final class TreatyPaths implements Paths<TreatyModel> {
    @Override
    public Class<TreatyModel> modelType() {
        return TreatyModel.class;
    }

    @Override
    public Walk finite(TreatyModel model, Question question, double end) {
        return new Shared(model, question.events(), end, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
    }

    @Override
    public boolean isRuinCertain(TreatyModel model) {
        return Arrays.stream(Treaty.Side.values())
                .allMatch(side -> model.alone(side)
                        .filter(own -> Loading.isNegative(own.loading()))
                        .isPresent());
    }

    @Override
    public Optional<Walk> ultimate(TreatyModel model, Question question, double cutOff) {
        ToDoubleFunction<Treaty.Side> safeGain = side -> model.alone(side)
                .filter(own -> !question.events().equals(List.of(side.other().label())))
                .map(own -> RenewalPaths.safeGain(own, cutOff / 2))
                .orElse(Double.NEGATIVE_INFINITY);
        double end = Plan.discountedAway(question, cutOff);
        double own = safeGain.applyAsDouble(model.subjectSide());
        double other = safeGain.applyAsDouble(model.subjectSide().other());
        return Double.isFinite(end) || Math.max(own, other) < Double.POSITIVE_INFINITY
                ? Optional.of(new Shared(model, question.events(), end, own, other, cutOff))
                : Optional.empty();
    }

    /** A path stops at its end, or once both the subject and the other party have made a safe gain. */
    private record Shared(
            TreatyModel model, List<String> events, double end, double ownSafeGain, double otherSafeGain, double cutOff)
            implements Walk {
        @Override
        public double claimsPerPath() {
            Treaty.Side subject = model.subjectSide();
            return Stream.of(subject, subject.other())
                    .flatMap(side -> model.alone(side).stream()
                            .map(own -> new RenewalWalk(own, end, side == subject ? ownSafeGain : otherSafeGain, 0)))
                    .filter(walk -> walk.safeGain() >= 0)
                    .mapToDouble(Walk::claimsPerPath)
                    .reduce(1, Math::max);
        }

        @Override
        public Walker walker(RandomGenerator random, Control control) {

            Treaty treaty = model.treaty();
            Treaty.Side own = model.subjectSide();
            Treaty.Side other = own.other();
            DoubleSupplier waits = model.gross().waits().sampler(random);
            DoubleSupplier claims = model.gross().claims().sampler(random);
            double ownPremium = model.party(own).premium() * RenewalWalk.PREMIUM_GUARD;
            double otherPremium = model.party(other).premium() * RenewalWalk.PREMIUM_GUARD;
            double otherCapital = model.party(other).capital() * RenewalWalk.PREMIUM_GUARD;
            double lastTime = end * RenewalWalk.PREMIUM_GUARD;
            int[] slots = Stream.of(own.label(), other.label(), "any", "both", "simultaneous")
                    .mapToInt(events::indexOf)
                    .toArray();
            return records -> {
                double lowest = records[0].threshold();
                double ownPaid = 0;
                double otherPaid = 0;
                double worst = Double.NEGATIVE_INFINITY;
                boolean otherRuined = false;
                int count = 0;
                for (double time = waits.getAsDouble(); time <= lastTime; time += waits.getAsDouble()) {
                    double claim = claims.getAsDouble();
                    ownPaid += treaty.paid(own, claim);
                    otherPaid += treaty.paid(other, claim);
                    double loss = ownPaid / RenewalWalk.PREMIUM_GUARD - ownPremium * time;
                    double otherLoss = otherPaid - otherPremium * time;
                    if (loss > lowest || otherLoss > otherCapital) {
                        worst = Math.max(worst, loss);
                        otherRuined |= otherLoss > otherCapital;
                        double now = Math.min(end, time / RenewalWalk.PREMIUM_GUARD);
                        if (slots[0] >= 0) {
                            records[slots[0]].loss(now, loss, treaty.paid(own, claim));
                        }
                        note(records, slots, now, worst, otherRuined, otherLoss > otherCapital ? loss : -1);
                    } else if (-loss > ownSafeGain && -otherLoss > otherSafeGain) {
                        return;
                    }
                    if ((++count & RenewalWalk.CHECK_MASK) == 0) {
                        control.checkpoint();
                    }
                    if ((count & 63) == 0
                            && Arrays.stream(records)
                                    .allMatch(record -> record.threshold() == Double.POSITIVE_INFINITY)) {
                        return;
                    }
                }
                if (slots[0] >= 0) {
                    records[slots[0]].loss(end, ownPaid / RenewalWalk.PREMIUM_GUARD - ownPremium * end, 0);
                }
            };
        }

        /** Each event but the subject's own has happened for the subject's capitals below some loss. */
        private static void note(
                PathRecord[] records, int[] slots, double time, double worst, boolean otherRuined, double together) {
            double always = otherRuined ? Double.POSITIVE_INFINITY : -1;
            double[] losses = {always, Math.max(worst, always), otherRuined ? worst : -1, together};
            for (int k = 1; k < slots.length; k++) {
                if (slots[k] >= 0) {
                    records[slots[k]].loss(time, losses[k - 1], 0);
                }
            }
        }
    }
}
