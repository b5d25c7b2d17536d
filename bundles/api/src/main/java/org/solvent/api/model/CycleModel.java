package org.solvent.api.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;

/**
 * One company in a market that moves between regimes, after large claims or as time passes (Bargès, Loisel and
 * Venel). Entering a regime, even from itself, starts its duration afresh.
 */
public final class CycleModel implements Model {
    /** The most regimes in one model. */
    public static final int MAX_REGIMES = 200;

    private final List<Regime> regimes;
    private final Map<String, Integer> indices = new HashMap<>();
    private final TriggerRule rule;

    /** What decides whether a claim is above a threshold. */
    public enum TriggerRule {
        /** The claim's size. */
        SIZE,
        /**
         * The paper's approximation: an independent draw from the claim's mixture component, which is the phase in
         * which its phase-type law starts.
         */
        COMPONENT
    }

    private CycleModel(List<Regime> regimes, TriggerRule rule) {
        this.regimes = regimes;
        this.rule = rule;
        regimes.forEach(regime -> indices.put(regime.name(), indices.size()));
    }

    /**
     * Obtains a model that starts in the named regime. Regimes that cannot be reached from it are left out.
     *
     * @param regimes at most {@value #MAX_REGIMES}, each with a name of its own
     * @throws BadInputException if a regime is named but missing, or the component rule meets claims that are not phase-type
     */
    public static CycleModel of(List<Regime> regimes, String start, TriggerRule rule) {
        Map<String, Regime> byName = new HashMap<>();
        regimes.forEach(regime -> byName.put(regime.name(), regime));
        if (byName.size() < regimes.size() || regimes.size() > MAX_REGIMES) {
            throw new BadInputException("there are " + regimes.size() + " regimes with " + byName.size()
                    + " names; give at most " + MAX_REGIMES + ", each with its own");
        }
        List<String> names = new ArrayList<>(List.of(start));
        List<Regime> reached = new ArrayList<>();
        for (int k = 0; k < names.size(); k++) {
            Regime regime = byName.get(names.get(k));
            if (regime == null) {
                throw new BadInputException("the regime " + names.get(k) + " is named but not defined; define it");
            }
            if (rule == TriggerRule.COMPONENT
                    && !regime.triggers().isEmpty()
                    && regime.business().claims().phaseType().isEmpty()) {
                throw new BadInputException("the claims of " + regime.name() + " are not phase-type, so they have no"
                        + " components; use `trigger-rule: size`");
            }
            reached.add(regime);
            regime.successors().stream().filter(name -> !names.contains(name)).forEach(names::add);
        }
        return new CycleModel(List.copyOf(reached), rule);
    }

    /** A renewal model as a cycle of one regime. */
    public static CycleModel of(RenewalModel business) {
        return new CycleModel(List.of(Regime.of("only", business)), TriggerRule.SIZE);
    }

    /** The regimes, with the starting one first. */
    public List<Regime> regimes() {
        return regimes;
    }

    /** A regime's place among {@link #regimes()}, or -1 for one that is never reached. */
    public int indexOf(String name) {
        return indices.getOrDefault(name, -1);
    }

    /** How a claim is held against the triggers of every regime. */
    public TriggerRule triggerRule() {
        return rule;
    }

    /**
     * The model with each regime changed.
     *
     * @param change keeps the regime's name
     * @throws BadInputException if the changed regimes make no model
     */
    public CycleModel map(UnaryOperator<Regime> change) {
        return of(regimes.stream().map(change).toList(), regimes.get(0).name(), rule);
    }

    @Override
    public String kind() {
        return "cycle";
    }

    @Override
    public double typicalAmount() {
        return regimes.get(0).business().typicalAmount();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CycleModel that && regimes.equals(that.regimes) && rule == that.rule;
    }

    @Override
    public int hashCode() {
        return Objects.hash(regimes, rule);
    }
}
