package org.solvent.models;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.law.Law;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelKind;
import org.solvent.api.model.Parameters;
import org.solvent.api.model.Regime;
import org.solvent.api.model.RenewalModel;

/** {@code model: cycle}. */
@Component
@Named("cycle")
public final class CycleKind implements ModelKind {
    private final PhaseTypes phaseTypes;

    @Activate
    public CycleKind(@Reference PhaseTypes phaseTypes) {
        this.phaseTypes = phaseTypes;
    }

    @Override
    public Model build(Parameters p) {
        p.allow("claims", "frequency", "waits", "start", "trigger-rule", "regimes");
        Optional<Law> claims = p.has("claims") ? Optional.of(Business.amounts(p, "claims")) : Optional.empty();
        Optional<Law> waits = hasArrivals(p) ? Optional.of(Business.waits(p, phaseTypes)) : Optional.empty();
        Parameters all = p.section("regimes");
        List<String> names = all.keys();
        if (names.isEmpty() || names.size() > CycleModel.MAX_REGIMES) {
            throw p.problem("regimes", "there are " + names.size() + " regimes; give 1 to " + CycleModel.MAX_REGIMES);
        }
        List<Regime> regimes = new ArrayList<>();
        for (String name : names) {
            Parameters own = all.section(name);
            own.allow("claims", "frequency", "waits", "premium", "loading", "triggers", "duration", "next", "moves");
            Law ownClaims = own.has("claims") || claims.isEmpty() ? Business.amounts(own, "claims") : claims.get();
            Law ownWaits = hasArrivals(own) || waits.isEmpty() ? Business.waits(own, phaseTypes) : waits.get();
            double premium = Business.premium(own, ownClaims.mean() / ownWaits.mean());
            regimes.add(withEndings(Regime.of(name, RenewalModel.of(ownClaims, ownWaits, premium)), own, names));
        }
        boolean byComponent = p.has("trigger-rule")
                && p.choice("trigger-rule", List.of("size", "component")).equals("component");
        CycleModel model = CycleModel.of(
                regimes,
                p.has("start") ? defined(p, "start", p.text("start"), names) : names.get(0),
                byComponent ? CycleModel.TriggerRule.COMPONENT : CycleModel.TriggerRule.SIZE);
        names.stream()
                .filter(name -> model.indexOf(name) < 0)
                .forEach(name -> p.note("the regime " + name + " is never reached"));
        CycleFacts.warning(model).ifPresent(p::note);
        return model;
    }

    private static boolean hasArrivals(Parameters p) {
        return p.has("frequency") || p.has("waits");
    }

    private static Regime withEndings(Regime plain, Parameters p, List<String> names) {
        Regime regime = plain;
        if (p.has("triggers")) {
            regime = regime.withTriggers(p.sections("triggers").stream()
                    .map(trigger -> trigger(trigger, names))
                    .toList());
        }
        if (p.has("duration") != p.has("next")) {
            throw p.has("next")
                    ? p.problem("next", "the regime " + plain.name() + " has `next` but never ends; add a `duration`")
                    : p.problem(
                            "duration",
                            "the regime " + plain.name() + " has a duration but nothing follows it; add `next`");
        }
        if (p.has("duration")) {
            Map<String, Double> next = targets(p, "next", names);
            double sum = next.values().stream().mapToDouble(Double::doubleValue).sum();
            if (Math.abs(sum - 1) > 0.001) {
                throw p.problem("next", "the probabilities of `next` sum to " + (float) sum + "; make them sum to 1");
            }
            if (Math.abs(sum - 1) > 1e-12) {
                p.note("the probabilities of what follows " + plain.name() + " sum to " + (float) sum
                        + ", and were rescaled to 1");
            }
            next.replaceAll((name, chance) -> chance / sum);
            regime = regime.withDuration(Business.amounts(p, "duration"), next);
        }
        return p.has("moves") ? regime.withMoves(weights(p.section("moves"), names)) : regime;
    }

    private static Regime.Trigger trigger(Parameters p, List<String> names) {
        p.allow("above", "to", "probability");
        double above = Business.nonNegative(p, "above");
        double probability = p.has("probability") ? Business.nonNegative(p, "probability") : 1;
        Map<String, Double> to = targets(p, "to", names);
        double sum = to.values().stream().mapToDouble(Double::doubleValue).sum();
        if (probability > 1 || sum > 1 + 1e-9) {
            throw p.problem(
                    probability > 1 ? "probability" : "to",
                    "the trigger's probability is above 1; give one from 0 to 1");
        }
        to.replaceAll((name, chance) -> chance * probability);
        return new Regime.Trigger(above, to);
    }

    /** One name, or a map of names to probabilities. */
    private static Map<String, Double> targets(Parameters p, String key, List<String> names) {
        return p.hasSection(key)
                ? weights(p.section(key), names)
                : new LinkedHashMap<>(Map.of(defined(p, key, p.text(key), names), 1.0));
    }

    private static Map<String, Double> weights(Parameters p, List<String> names) {
        Map<String, Double> weights = new LinkedHashMap<>();
        p.keys().forEach(name -> weights.put(defined(p, name, name, names), Business.nonNegative(p, name)));
        return weights;
    }

    private static String defined(Parameters p, String key, String name, List<String> names) {
        return names.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> p.problem(
                        key,
                        "the regime '" + name + "' is named but not defined; define it, or choose from "
                                + String.join(", ", names)));
    }

    @Override
    public List<Fact> describe(Model model) {
        return CycleFacts.of((CycleModel) model);
    }
}
