package org.solvent.launcher.survey;

import static org.solvent.launcher.survey.Draws.map;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solvent.api.law.Law;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Model;
import org.solvent.api.model.Regime;

/** Two or three regimes, with triggers, durations and spontaneous moves. */
final class CycleFamily implements Family {
    @Override
    public Drawn draw(Draws draws) {
        return draws.continuous(cycle(draws));
    }

    @Override
    public int weight() {
        return 2;
    }

    @Override
    public boolean walk(Model model, PlainPath path) {
        CycleModel cycle = (CycleModel) model;
        Regime regime = null;
        Optional<String> entered = Optional.of(cycle.regimes().get(0).name());
        double time = 0;
        double loss = 0;
        double claimTime = 0;
        double end = 0;
        while (true) {
            if (entered.isPresent()) {
                regime = cycle.regimes().get(cycle.indexOf(entered.get()));
                end = time + regime.duration().map(path::draw).orElse(Double.POSITIVE_INFINITY);
            }
            // The regimes share one law of waits, so a running wait goes on.
            claimTime = claimTime > time
                    ? claimTime
                    : time + path.draw(regime.business().waits());
            double rate = regime.moves().values().stream().reduce(0.0, Double::sum);
            double next = Math.min(Math.min(claimTime, end), rate == 0 ? end : time + path.exponential() / rate);
            if (path.isOver(next)) {
                return true;
            }
            loss -= regime.business().premium() * (next - time);
            time = next;
            if (time == claimTime) {
                Law claims = regime.business().claims();
                boolean byComponent = cycle.triggerRule() == CycleModel.TriggerRule.COMPONENT
                        && !regime.triggers().isEmpty();
                Law law = byComponent ? path.component(claims.phaseType().orElseThrow()) : claims;
                double claim = path.draw(law);
                loss += claim;
                path.lose("ruin", time, loss);
                double deciding = byComponent ? path.draw(law) : claim;
                entered = regime.triggers().stream()
                        .filter(trigger -> deciding > trigger.above())
                        .reduce((lower, higher) -> higher)
                        .flatMap(trigger -> path.choose(trigger.to(), 1));
            } else {
                entered = time == end ? path.choose(regime.next(), 1) : path.choose(regime.moves(), rate);
            }
        }
    }

    private static Map<String, Object> cycle(Draws draws) {
        boolean byComponent = draws.chance(0.6);
        int count = draws.random.nextInt(2, 4);
        Map<String, Object> regimes = map();
        for (int g = 0; g < count; g++) {
            Map<String, Object> regime = map("loading", draws.loading());
            String next = "r" + (g + 1) % count;
            if (draws.chance(0.6)) {
                regime.put(
                        "triggers",
                        List.of(map(
                                "above",
                                draws.money * draws.logUniform(0.1, 10),
                                "to",
                                next,
                                "probability",
                                draws.chance(0.5) ? 1 : 0.3)));
            }
            double length = draws.wait * draws.logUniform(0.1, 100);
            if (draws.chance(0.4)) {
                regime.putAll(map(
                        "next",
                        next,
                        "duration",
                        draws.chance(0.2)
                                ? map("law", "constant", "value", length)
                                : map("law", "erlang", "shape", draws.random.nextInt(1, 5), "rate", 2 / length)));
            } else if (draws.chance(0.4)) {
                regime.put("moves", map(next, 1 / length));
            }
            regimes.put("r" + g, regime);
        }
        Map<String, Object> model =
                draws.business(byComponent ? draws.phaseType(draws.money) : draws.anyLaw(draws.money));
        model.remove("loading");
        model.putAll(map("model", "cycle", "trigger-rule", byComponent ? "component" : "size", "regimes", regimes));
        return model;
    }
}
