package org.solvent.api.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;

/** One state of the market in a {@link CycleModel}: the business done in it, and how it ends. Immutable. */
public final class Regime {
    private static final double SLACK = 1e-9;

    private final String name;
    private final RenewalModel business;
    private final List<Trigger> triggers;
    private final @Nullable Law duration;
    private final Map<String, Double> next;
    private final Map<String, Double> moves;

    /**
     * A claim above a threshold may move the market.
     *
     * @param to the chance of each regime that it may move to. With the rest, nothing changes.
     */
    public record Trigger(double above, Map<String, Double> to) {
        /**
         * Checks the ranges.
         *
         * @throws BadInputException if the threshold or a chance is negative, or the chances sum to more than 1
         */
        public Trigger {
            to = copy(to);
            if (!(above >= 0) || sum(to) > 1 + SLACK) {
                throw new BadInputException("a trigger is above " + above + " with probability " + sum(to)
                        + "; give a threshold of zero or more, and a probability from 0 to 1");
            }
        }
    }

    private Regime(
            String name,
            RenewalModel business,
            List<Trigger> triggers,
            @Nullable Law duration,
            Map<String, Double> next,
            Map<String, Double> moves) {
        this.name = name;
        this.business = business;
        this.triggers = triggers;
        this.duration = duration;
        this.next = next;
        this.moves = moves;
    }

    /** Obtains a regime that never ends. */
    public static Regime of(String name, RenewalModel business) {
        return new Regime(name, business, List.of(), null, Map.of(), Map.of());
    }

    /**
     * A copy with these triggers, whose thresholds differ. The highest one that a claim exceeds applies.
     *
     * @throws BadInputException if two thresholds are the same
     */
    public Regime withTriggers(List<Trigger> newTriggers) {
        if (newTriggers.stream().mapToDouble(Trigger::above).distinct().count() < newTriggers.size()) {
            throw new BadInputException("two triggers of " + name + " have the same threshold; give one, with a map of"
                    + " regimes to probabilities after `to`");
        }
        List<Trigger> sorted = newTriggers.stream()
                .sorted(Comparator.comparingDouble(Trigger::above))
                .toList();
        return new Regime(name, business, sorted, duration, next, moves);
    }

    /**
     * A copy that ends after a positive duration, and is followed by regimes with chances that sum to 1.
     *
     * @throws BadInputException if the duration can be zero, or the chances do not sum to 1
     */
    public Regime withDuration(Law length, Map<String, Double> followers) {
        if (length.cdf(0) > 0 || Math.abs(sum(copy(followers)) - 1) > SLACK) {
            throw new BadInputException(
                    "the duration of " + name + " can be zero, or the chances of what follows do not"
                            + " sum to 1; give a positive duration and chances that do");
        }
        return new Regime(name, business, triggers, length, copy(followers), moves);
    }

    /**
     * A copy that may also move at any moment, to each named regime at a constant rate.
     *
     * @param rates per unit of time: finite, and zero or more
     * @throws BadInputException if a rate is out of range
     */
    public Regime withMoves(Map<String, Double> rates) {
        return new Regime(name, business, triggers, duration, next, copy(rates));
    }

    private static Map<String, Double> copy(Map<String, Double> weights) {
        if (!weights.values().stream().allMatch(weight -> weight >= 0 && Double.isFinite(weight))) {
            throw new BadInputException("a probability or rate in " + weights + " is negative; give zero or more");
        }
        return Collections.unmodifiableMap(new LinkedHashMap<>(weights));
    }

    private static double sum(Map<String, Double> weights) {
        return weights.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** The name by which other regimes lead to it. */
    public String name() {
        return name;
    }

    /** The claims, waits and premium while the regime lasts. */
    public RenewalModel business() {
        return business;
    }

    /** By rising threshold. */
    public List<Trigger> triggers() {
        return triggers;
    }

    /** Empty if only a trigger or a move ends the regime. */
    public Optional<Law> duration() {
        return Optional.ofNullable(duration);
    }

    /** The chance of each regime after the duration ends. */
    public Map<String, Double> next() {
        return next;
    }

    /** The rate of a spontaneous move to each regime. */
    public Map<String, Double> moves() {
        return moves;
    }

    /** The chance that a claim with the given law triggers a move to each regime. */
    public Map<String, Double> triggerChances(Law claim) {
        Map<String, Double> chances = new LinkedHashMap<>();
        for (int k = 0; k < triggers.size(); k++) {
            double beyond =
                    k + 1 < triggers.size() ? claim.survival(triggers.get(k + 1).above()) : 0;
            double within = Math.max(0, claim.survival(triggers.get(k).above()) - beyond);
            triggers.get(k).to().forEach((target, chance) -> chances.merge(target, within * chance, Double::sum));
        }
        return chances;
    }

    /** The regimes that can come straight after this one. */
    public List<String> successors() {
        return Stream.concat(Stream.of(next, moves), triggers.stream().map(Trigger::to))
                .flatMap(weights -> weights.entrySet().stream())
                .filter(entry -> entry.getValue() > 0)
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
    }

    /** Whether a running wait goes on when time, and not a claim, brings the other regime. */
    public boolean sharesWaitsWith(Regime other) {
        Law own = business.waits();
        return own.equals(other.business.waits())
                || own.definition().equals(other.business.waits().definition());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Regime that
                && name.equals(that.name)
                && business.equals(that.business)
                && triggers.equals(that.triggers)
                && Objects.equals(duration, that.duration)
                && next.equals(that.next)
                && moves.equals(that.moves);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, business, triggers, duration, next, moves);
    }
}
