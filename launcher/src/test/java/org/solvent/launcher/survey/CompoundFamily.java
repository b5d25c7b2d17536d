package org.solvent.launcher.survey;

import static org.solvent.launcher.survey.Draws.map;

import java.util.List;
import java.util.Map;

/** One risk whose year's loss is the sum of up to two thousand claims, as many as a simulation can check. */
final class CompoundFamily implements Family {
    @Override
    public Drawn draw(Draws draws) {
        double count = draws.logUniform(0.3, 2000);
        Map<String, Object> counts = draws.chance(0.5)
                ? map("law", "poisson", "mean", count)
                : map("law", "negative-binomial", "mean", count, "size", draws.logUniform(2, 200));
        Map<String, Object> claims = draws.chance(0.5) ? draws.heavyLaw() : draws.anyLaw(draws.money);
        Map<String, Object> model = map(
                "model",
                "multirisk",
                "risks",
                map("only", map("capital", 0, "premium", count * draws.money)),
                "losses",
                map(
                        "law",
                        "independent",
                        "margins",
                        List.of(map("law", "compound", "count", counts, "claims", claims))));
        double[] capitals = {0, draws.money * Math.sqrt(count) * draws.logUniform(1, 10)};
        return Drawn.of(model, capitals, draws.random.nextInt(1, 3), 1 / count)
                .withEvents("only")
                .withTolerances(1e-2, 3e-4);
    }
}
