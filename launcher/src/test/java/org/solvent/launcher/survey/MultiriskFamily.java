package org.solvent.launcher.survey;

import static org.solvent.launcher.survey.Draws.map;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solvent.api.model.Model;

/** Two risks with independent or tabulated losses, checked at the end of each period. */
final class MultiriskFamily implements Family {
    @Override
    public Drawn draw(Draws draws) {
        return draws.discrete(multirisk(draws));
    }

    @Override
    public boolean walk(Model model, PlainPath path) {
        return new PeriodsFamily().walk(model, path);
    }

    private static Map<String, Object> multirisk(Draws draws) {
        Map<String, Object> risks = map();
        for (String name : List.of("fire", "motor")) {
            risks.put(
                    name,
                    map(
                            "capital",
                            draws.money * draws.logUniform(0.1, 10),
                            "premium",
                            draws.money * (1 + draws.loading())));
        }
        return map(
                "model",
                "multirisk",
                "risks",
                risks,
                "losses",
                draws.chance(0.5)
                        ? map(
                                "law",
                                "independent",
                                "margins",
                                List.of(draws.anyLaw(draws.money), draws.anyLaw(draws.money)))
                        : map(
                                "law",
                                "joint-table",
                                "weights",
                                List.of(0.6, 0.3, 0.1),
                                "points",
                                Stream.of(0.5, 2.0, 9.0)
                                        .map(most -> draws.random
                                                .doubles(2, 0, most * draws.money)
                                                .boxed()
                                                .toList())
                                        .toList()));
    }
}
