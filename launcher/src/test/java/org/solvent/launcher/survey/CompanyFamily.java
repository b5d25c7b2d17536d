package org.solvent.launcher.survey;

import static org.solvent.launcher.survey.Draws.map;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Companies that reduce to one Poisson stream, up to 100,000 claims a year: exact solvers against their own paths. */
final class CompanyFamily implements Family {
    @Override
    public Drawn draw(Draws draws) {
        double frequency = draws.logUniform(0.5, draws.chance(0.5) ? 50 : 1e5);
        double spread = draws.money * Math.sqrt(1 + frequency);
        Map<String, Object> model = business(draws, frequency);
        List<Object> treaties = new ArrayList<>();
        for (int k = draws.random.nextInt(4); k > 0; k--) {
            Map<String, Object> treaty = draws.chance(0.4) ? quotaShare(draws) : tower(draws, spread);
            treaty.put("name", "treaty" + k);
            treaty.putAll(draws.chance(0.4) ? map("lines", List.of("line0")) : Map.of());
            treaties.add(treaty);
        }
        model.put("reinsurance", treaties);
        double[] capitals = {spread * draws.logUniform(0.02, 0.5), spread * draws.logUniform(0.5, 6)};
        // A large book's paths have about a hundred draws a year, whatever its frequency.
        return Drawn.of(model, capitals, draws.logUniform(0.3, 5), 1 / Math.min(100, frequency))
                .withDiscount(draws.chance(0.15) ? 0.2 : 0)
                .withTolerances(1e-4, 1e-5);
    }

    /** One to three lines, perhaps with events, whose margin is of the size of a year's fluctuation. */
    static Map<String, Object> business(Draws draws, double frequency) {
        Map<String, Object> lines = new LinkedHashMap<>();
        int count = draws.random.nextInt(1, 4);
        for (int k = 0; k < count; k++) {
            lines.put(
                    "line" + k,
                    map(
                            "claims",
                            draws.chance(0.5) ? draws.heavyLaw() : draws.anyLaw(draws.money),
                            "frequency",
                            frequency / count,
                            "loading",
                            (1 + draws.logUniform(0.1, 2) / Math.sqrt(1 + frequency)) / 0.8 - 1,
                            "expenses",
                            0.2));
        }
        Map<String, Object> model = map("model", "company", "lines", lines);
        if (draws.chance(0.3)) {
            List<List<Double>> points = new ArrayList<>();
            for (int row = draws.random.nextInt(1, 20); row > 0; row--) {
                points.add(draws.random
                        .doubles(count)
                        .map(share -> -2 * draws.money * Math.log(share))
                        .boxed()
                        .toList());
            }
            model.put("events", map("frequency", Math.min(20, frequency / 4), "claims", map("points", points)));
        }
        return model;
    }

    static Map<String, Object> quotaShare(Draws draws) {
        return map("type", "quota-share", "retained", draws.random.nextDouble(0.3, 1), "commission", 0.2);
    }

    private static Map<String, Object> tower(Draws draws, double spread) {
        double retention = spread * draws.logUniform(0.3, 3);
        Map<String, Object> top = map("retention", 2 * retention, "loading", 0.2);
        top.putAll(draws.chance(0.5) ? map("limit", 10 * retention) : Map.of());
        Map<String, Object> bottom =
                map("retention", retention, "limit", retention, "share", draws.chance(0.5) ? 1 : 0.6, "loading", 0.1);
        return map("type", "excess-of-loss", "layers", List.of(bottom, top));
    }

    @Override
    public int weight() {
        return 2;
    }
}
