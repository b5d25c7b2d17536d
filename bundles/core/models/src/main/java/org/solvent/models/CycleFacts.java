package org.solvent.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseType;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Regime;
import org.solvent.api.model.RenewalModel;

/** Describes a cycle model, and judges the approximation of triggers by component. */
final class CycleFacts {
    /** The share of triggers that may fall on claims below the threshold before the approximation is called poor. */
    private static final double POOR = 0.25;

    private CycleFacts() {}

    static List<Fact> of(CycleModel model) {
        List<Fact> facts = new ArrayList<>();
        Set<Law> described = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Regime regime : model.regimes()) {
            String name = regime.name();
            RenewalModel business = regime.business();
            if (described.add(business.claims())) {
                facts.addAll(Business.describe(described.size() == 1 ? "claims" : name + " claims", business.claims()));
            }
            facts.add(new Fact(name, "frequency", business.frequency()));
            facts.add(new Fact(name, "premium", business.premium()));
            facts.add(new Fact(name, "loading", business.loading()));
            regime.duration().ifPresent(law -> facts.add(new Fact(name, "mean duration", law.mean())));
            regime.triggerChances(business.claims())
                    .forEach(
                            (to, chance) -> facts.add(new Fact(name, "chance that a claim moves it to " + to, chance)));
            if (!regime.triggers().isEmpty()) {
                components(regime)
                        .forEach((component, weight) -> regime.triggerChances(component)
                                .forEach((to, chance) -> facts.add(
                                        new Fact(name, label(component, weight) + " moves it to " + to, chance))));
            }
            if (model.triggerRule() == CycleModel.TriggerRule.COMPONENT
                    && !regime.triggers().isEmpty()) {
                facts.add(new Fact(name, "share of triggers that fall on too small a claim", misplaced(regime)));
            }
        }
        return facts;
    }

    private static String label(PhaseType component, double weight) {
        Object shape = component.definition().get("shape");
        return String.format(
                Locale.ROOT,
                "component of %smean %.5g, weight %.5g,",
                shape == null ? "" : "shape " + shape + ", ",
                component.mean(),
                weight);
    }

    private static Map<PhaseType, Double> components(Regime regime) {
        Map<PhaseType, Double> components = new LinkedHashMap<>();
        regime.business().claims().phaseType().ifPresent(law -> {
            double[] initial = law.initial();
            IntStream.range(0, initial.length)
                    .filter(phase -> initial[phase] > 0)
                    .forEach(phase -> components.merge(law.startingIn(phase), initial[phase], Double::sum));
        });
        return components;
    }

    /** A component with trigger probability p fires on a claim below the threshold with chance p (1 - p). */
    private static double misplaced(Regime regime) {
        Map<PhaseType, Double> components = components(regime);
        double worst = 0;
        for (Regime.Trigger trigger : regime.triggers()) {
            double fired = 0;
            double wrong = 0;
            for (Map.Entry<PhaseType, Double> component : components.entrySet()) {
                double chance = component.getKey().survival(trigger.above());
                fired += component.getValue() * chance;
                wrong += component.getValue() * chance * (1 - chance);
            }
            worst = fired > 0 ? Math.max(worst, wrong / fired) : worst;
        }
        return worst;
    }

    static Optional<String> warning(CycleModel model) {
        double worst = model.triggerRule() == CycleModel.TriggerRule.SIZE
                ? 0
                : model.regimes().stream()
                        .filter(regime -> !regime.triggers().isEmpty())
                        .mapToDouble(CycleFacts::misplaced)
                        .max()
                        .orElse(0);
        return worst < POOR
                ? Optional.empty()
                : Optional.of("`trigger-rule: component` is a poor approximation here: components have middling trigger"
                        + " probabilities, so up to " + Math.round(100 * worst)
                        + "% of triggers fall on claims below the"
                        + " threshold; compare with --set trigger-rule=size");
    }
}
