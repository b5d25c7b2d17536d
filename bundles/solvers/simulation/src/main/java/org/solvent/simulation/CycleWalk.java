package org.solvent.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseType;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Regime;
import org.solvent.api.paths.PathRecord;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Vectors;

/**
 * Draws a cycle model event by event.
 *
 * @param end the time at which a path stops
 * @param safeGain the gain at which a path stops, because ruin has become too unlikely to matter
 */
record CycleWalk(CycleModel model, List<Rules> rules, double end, double safeGain, double cutOff) implements Walk {
    /**
     * What is worked out once about a regime.
     *
     * @param kind under the component rule, a claim's component together with the move that it triggers
     * @param components the law of each kind of claim
     * @param targets the regime to which each kind moves the market, or -1
     * @param triggered under the size rule, the move for each threshold
     */
    record Rules(
            Regime regime,
            Choice kind,
            List<Law> components,
            int[] targets,
            double[] thresholds,
            Choice[] triggered,
            Choice next,
            Choice moves,
            boolean[] waitGoesOn) {}

    private record Kind(Law component, int target, double chance) {}

    /** Regimes, with weights that sum to at most {@code total}. */
    record Choice(int[] indices, double[] weights, double total) {
        static Choice of(Map<String, Double> named, CycleModel model, double total) {
            return new Choice(
                    named.keySet().stream().mapToInt(model::indexOf).toArray(),
                    named.values().stream().mapToDouble(Double::doubleValue).toArray(),
                    total);
        }

        /** An index, or -1 with the weight that is left. */
        int draw(RandomGenerator random) {
            double left = random.nextDouble() * total;
            for (int k = 0; k < weights.length; k++) {
                left -= weights[k];
                if (left < 0) {
                    return indices[k];
                }
            }
            return -1;
        }
    }

    static CycleWalk of(CycleModel model, double end, double safeGain, double cutOff) {
        return new CycleWalk(
                model,
                model.regimes().stream().map(regime -> rules(model, regime)).toList(),
                end,
                safeGain,
                cutOff);
    }

    private static Rules rules(CycleModel model, Regime regime) {
        boolean byComponent = model.triggerRule() == CycleModel.TriggerRule.COMPONENT
                && !regime.triggers().isEmpty();
        List<Kind> kinds = byComponent
                ? kinds(model, regime)
                : List.of(new Kind(regime.business().claims(), -1, 1));
        List<Regime.Trigger> bySize = byComponent ? List.of() : regime.triggers();
        boolean[] goesOn = new boolean[model.regimes().size()];
        regime.successors().stream()
                .mapToInt(model::indexOf)
                .forEach(other ->
                        goesOn[other] = regime.sharesWaitsWith(model.regimes().get(other)));
        double moveRate = regime.moves().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        return new Rules(
                regime,
                new Choice(
                        IntStream.range(0, kinds.size()).toArray(),
                        kinds.stream().mapToDouble(Kind::chance).toArray(),
                        1),
                kinds.stream().map(Kind::component).toList(),
                kinds.stream().mapToInt(Kind::target).toArray(),
                bySize.stream().mapToDouble(Regime.Trigger::above).toArray(),
                bySize.stream()
                        .map(trigger -> Choice.of(trigger.to(), model, 1))
                        .toArray(Choice[]::new),
                // Both totals fall short of the weights' sums, so that rounding never leaves a draw without a regime.
                Choice.of(regime.next(), model, 1 - 1e-9),
                Choice.of(regime.moves(), model, moveRate * (1 - 1e-15)),
                goesOn);
    }

    /** Likeliest first, so that the search for one usually ends at once. */
    private static List<Kind> kinds(CycleModel model, Regime regime) {
        PhaseType law = regime.business().claims().phaseType().orElseThrow();
        double[] initial = law.initial();
        List<Kind> kinds = new ArrayList<>();
        for (int phase : IntStream.range(0, initial.length)
                .filter(phase -> initial[phase] > 0)
                .toArray()) {
            Law component = law.startingIn(phase);
            double stays = 1;
            for (Map.Entry<String, Double> move : new TreeMap<>(regime.triggerChances(component)).entrySet()) {
                kinds.add(new Kind(component, model.indexOf(move.getKey()), initial[phase] * move.getValue()));
                stays -= move.getValue();
            }
            kinds.add(new Kind(component, -1, initial[phase] * Math.max(0, stays)));
        }
        kinds.sort(Comparator.comparingDouble(Kind::chance).reversed());
        return kinds;
    }

    @Override
    public double claimsPerPath() {
        double most = 0;
        for (Regime regime : model.regimes()) {
            double events = new RenewalWalk(regime.business(), end, safeGain, 0).claimsPerPath();
            double changes = regime.duration().map(law -> 1 / law.mean()).orElse(0.0)
                    + rules.get(model.indexOf(regime.name())).moves().total();
            most = Math.max(most, events * (1 + changes / regime.business().frequency()));
        }
        return most;
    }

    @Override
    public Walker walker(RandomGenerator random, Control control) {
        return new CycleWalker(random, control);
    }

    /** A regime's samplers, bound to one random stream. */
    private static final class State {
        final Rules rules;
        final double premium;
        final DoubleSupplier waits;
        final DoubleSupplier[] claims;
        final @Nullable DoubleSupplier duration;

        State(Rules rules, RandomGenerator random) {
            this.rules = rules;
            premium = rules.regime().business().premium() * RenewalWalk.PREMIUM_GUARD;
            waits = rules.regime().business().waits().sampler(random);
            claims = rules.components().stream().map(law -> law.sampler(random)).toArray(DoubleSupplier[]::new);
            duration = rules.regime().duration().map(law -> law.sampler(random)).orElse(null);
        }
    }

    private final class CycleWalker implements Walker {
        private final RandomGenerator random;
        private final Control control;
        private final State[] states;
        private State state;
        private double time;
        private double regimeEnd;
        private boolean endsByMove;

        CycleWalker(RandomGenerator random, Control control) {
            this.random = random;
            this.control = control;
            states = rules.stream().map(own -> new State(own, random)).toArray(State[]::new);
            state = states[0];
        }

        private void enter(int regime) {
            state = states[regime];
            regimeEnd = state.duration == null ? Double.POSITIVE_INFINITY : time + state.duration.getAsDouble();
            double rate = state.rules.moves().total();
            double move = rate == 0 ? Double.POSITIVE_INFINITY : time - Math.log(1 - random.nextDouble()) / rate;
            endsByMove = move < regimeEnd;
            regimeEnd = Math.min(regimeEnd, move);
        }

        @Override
        public void drawPath(PathRecord[] records) {
            PathRecord record = records[0];
            double threshold = record.threshold();
            double lastTime = end * RenewalWalk.PREMIUM_GUARD;
            double loss = 0;
            time = 0;
            enter(0);
            double claimTime = state.waits.getAsDouble();
            for (int count = 1; claimTime <= lastTime || regimeEnd <= lastTime; count++) {
                if ((count & RenewalWalk.CHECK_MASK) == 0) {
                    control.checkpoint();
                }
                if (regimeEnd < claimTime) {
                    loss -= state.premium * (regimeEnd - time);
                    time = regimeEnd;
                    int next = (endsByMove ? state.rules.moves() : state.rules.next()).draw(random);
                    boolean goesOn = state.rules.waitGoesOn()[next];
                    enter(next);
                    claimTime = goesOn ? claimTime : time + state.waits.getAsDouble();
                    continue;
                }
                loss -= state.premium * (claimTime - time);
                time = claimTime;
                double claim = claim();
                loss += claim;
                if (loss > threshold) {
                    threshold = record.loss(Math.min(end, time / RenewalWalk.PREMIUM_GUARD), loss, claim);
                }
                if (loss < -safeGain || threshold == Double.POSITIVE_INFINITY) {
                    return;
                }
                claimTime = time + state.waits.getAsDouble();
            }
            record.loss(end, loss - state.premium * Math.max(0, end - time), 0);
        }

        /** Draws a claim, and makes the move that it triggers. */
        private double claim() {
            Rules own = state.rules;
            int kind = state.claims.length == 1 ? 0 : Math.max(0, own.kind().draw(random));
            double amount = state.claims[kind].getAsDouble();
            int next = own.targets()[kind];
            if (own.thresholds().length > 0 && amount > own.thresholds()[0]) {
                next = own.triggered()[Vectors.countBelow(own.thresholds(), amount) - 1].draw(random);
            }
            if (next >= 0) {
                enter(next);
            }
            return amount;
        }
    }
}
