package org.solvent.launcher.survey;

import static org.solvent.launcher.survey.Draws.map;

import java.util.List;
import java.util.Map;

/** Companies with any of interest, volatility and a dividend barrier, and at least one. */
final class DynamicsFamily implements Family {
    @Override
    public Drawn draw(Draws draws) {
        double frequency = draws.logUniform(0.5, draws.chance(0.7) ? 30 : 1e4);
        double spread = draws.money * Math.sqrt(1 + frequency);
        Map<String, Object> model = CompanyFamily.business(draws, frequency);
        int features = draws.random.nextInt(1, 8);
        if ((features & 1) != 0) {
            model.put("interest", draws.logUniform(0.005, 0.3));
        }
        if ((features & 2) != 0) {
            model.put("volatility", spread * draws.logUniform(0.05, 2));
        }
        if ((features & 4) != 0) {
            model.put("dividends", map("barrier", spread * draws.logUniform(1.5, 8)));
        }
        if (draws.chance(0.3)) {
            model.put("reinsurance", List.of(CompanyFamily.quotaShare(draws)));
        }
        double[] capitals = {spread * draws.logUniform(0.05, 0.5), spread * draws.logUniform(0.5, 6)};
        // Near zero or the barrier, a path takes some tens of steps a year even between claims.
        return Drawn.of(model, capitals, draws.logUniform(0.3, 8), 1 / Math.min(100, 30 + frequency))
                .withDiscount(draws.chance(0.2) ? 0.2 : 0)
                .withTolerances(1e-3, 1e-5);
    }
}
