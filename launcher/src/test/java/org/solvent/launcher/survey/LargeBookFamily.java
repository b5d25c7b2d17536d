package org.solvent.launcher.survey;

import static org.solvent.launcher.survey.Draws.map;

import java.util.List;
import java.util.Map;

/** A hundred to ten million claims a year, mostly heavy-tailed, gross or net of a layer. */
final class LargeBookFamily implements Family {
    /**
     * No simulation can draw more claims than this one by one. Most such books are written as a company, whose paths
     * draw the small claims as a sum, for the cost of about so many claims a year.
     */
    private static final double TOO_MANY = 2e4;

    private static final double COMPANY_CLAIMS = 500;

    @Override
    public int weight() {
        return 3;
    }

    @Override
    public Drawn draw(Draws draws) {
        double frequency = draws.logUniform(100, 1e7);
        double loading =
                draws.chance(0.15) ? -draws.logUniform(0.1, 3) / Math.sqrt(frequency) : draws.logUniform(0.01, 0.5);
        double horizon = draws.chance(0.3) ? Double.POSITIVE_INFINITY : draws.logUniform(0.5, 20);
        double spread = draws.money * Math.min(Math.sqrt(frequency), 10 / Math.abs(loading));
        double[] capitals = {0, spread * draws.logUniform(1, 30), spread * draws.logUniform(30, 1e4)};
        Map<String, Object> book = map(
                "claims", draws.chance(0.15) ? draws.phaseType(draws.money) : draws.heavyLaw(), "frequency", frequency);
        double retention = spread * draws.logUniform(0.03, 3);
        Map<String, Object> layer =
                map("type", "excess-of-loss", "retention", retention, "limit", retention * draws.logUniform(1, 100));
        boolean net = draws.chance(0.25);
        Drawn drawn;
        if (Double.isFinite(horizon) && frequency * horizon > TOO_MANY && draws.chance(0.85)) {
            book.put("loading", loading);
            layer.putAll(map("name", "layer", "loading", Math.max(0, loading)));
            Map<String, Object> company = map("model", "company", "lines", map("only", book));
            company.putAll(net ? map("reinsurance", List.of(layer)) : map());
            drawn = Drawn.of(company, capitals, horizon, 1 / COMPANY_CLAIMS);
        } else {
            Map<String, Object> treaty = map("model", "treaty", "treaty", layer);
            treaty.put("insurer", map("capital", 0, "loading", loading));
            treaty.put("reinsurer", map("capital", 0, "premium", 0));
            book.putAll(net ? treaty : map("loading", loading));
            drawn = Drawn.of(book, capitals, horizon, 1 / frequency).withEvents(net ? "insurer" : "ruin");
        }
        return drawn.withDiscount(draws.chance(0.15) ? 0.03 : 0).withTolerances(1e-4, 1e-5);
    }
}
