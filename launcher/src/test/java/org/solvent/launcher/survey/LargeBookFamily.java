package org.solvent.launcher.survey;

import static org.solvent.launcher.survey.Draws.map;

import java.util.Map;

/** A hundred to ten million claims a year, mostly heavy-tailed, gross or net of a layer. */
final class LargeBookFamily implements Family {
    @Override
    public Drawn draw(Draws draws) {
        double frequency = draws.logUniform(100, 1e7);
        double loading =
                draws.chance(0.15) ? -draws.logUniform(0.1, 3) / Math.sqrt(frequency) : draws.logUniform(0.01, 0.5);
        double horizon = draws.chance(0.3) ? Double.POSITIVE_INFINITY : draws.logUniform(0.5, 20);
        double spread = draws.money * Math.min(Math.sqrt(frequency), 10 / Math.abs(loading));
        double[] capitals = {0, spread * draws.logUniform(1, 30), spread * draws.logUniform(30, 1e4)};
        Map<String, Object> model = map(
                "claims", draws.chance(0.15) ? draws.phaseType(draws.money) : draws.heavyLaw(), "frequency", frequency);
        boolean net = draws.chance(0.25);
        double retention = spread * draws.logUniform(0.03, 3);
        model.putAll(
                net
                        ? map(
                                "model",
                                "treaty",
                                "treaty",
                                map(
                                        "type",
                                        "excess-of-loss",
                                        "retention",
                                        retention,
                                        "limit",
                                        retention * draws.logUniform(1, 100)),
                                "insurer",
                                map("capital", 0, "loading", loading),
                                "reinsurer",
                                map("capital", 0, "premium", 0))
                        : map("loading", loading));
        return Drawn.of(model, capitals, horizon, 1 / frequency)
                .withDiscount(draws.chance(0.15) ? 0.03 : 0)
                .withEvents(net ? "insurer" : "ruin")
                .withTolerances(1e-4, 1e-5);
    }

    @Override
    public int weight() {
        return 3;
    }
}
