package org.solvent.launcher.survey;

import static org.solvent.launcher.survey.Draws.map;

import java.util.List;
import java.util.Map;
import org.solvent.api.model.DependentModel;
import org.solvent.api.model.Model;

/** Claims that depend on the waits before them. */
final class DependentFamily implements Family {
    @Override
    public Drawn draw(Draws draws) {
        return draws.continuous(dependent(draws));
    }

    @Override
    public boolean walk(Model model, PlainPath path) {
        DependentModel dependent = (DependentModel) model;
        List<Double> weights =
                dependent.pairs().stream().map(DependentModel.Pair::weight).toList();
        double time = 0;
        double paid = 0;
        while (true) {
            DependentModel.Pair pair = dependent.pairs().get(path.index(weights));
            time += path.draw(pair.waiting());
            if (path.isOver(time)) {
                return true;
            }
            paid += path.draw(pair.claim());
            path.lose("ruin", time, paid - dependent.premium() * time);
        }
    }

    private static Map<String, Object> dependent(Draws draws) {
        double weight = draws.random.nextDouble(0.1, 0.9);
        double tilt = draws.logUniform(0.1, 10);
        return map(
                "model",
                "dependent",
                "loading",
                draws.loading(),
                "pairs",
                List.of(
                        map("weight", weight, "wait", draws.anyLaw(draws.wait), "claim", draws.phaseType(draws.money)),
                        map(
                                "weight",
                                1 - weight,
                                "wait",
                                draws.anyLaw(draws.wait * tilt),
                                "claim",
                                draws.phaseType(draws.money * draws.logUniform(0.3, 3)))));
    }
}
