package org.solvent.launcher.survey;

import static org.solvent.launcher.survey.Draws.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.solvent.api.company.CompanyModel;

/** Companies with annual terms and uneven years, at the first year's end: the law of the year's loss against paths. */
final class ProgrammeFamily implements Family {
    @Override
    public Drawn draw(Draws draws) {
        double frequency = draws.logUniform(0.5, draws.chance(0.5) ? 50 : 1e4);
        double spread = draws.money * Math.sqrt(1 + frequency);
        Map<String, Object> model = CompanyFamily.business(draws, frequency);
        double cv = draws.chance(0.5) ? draws.logUniform(0.3, 2) / Math.sqrt(1 + frequency) : 0;
        model.put("shared-frequency-cv", cv);
        List<Object> treaties = new ArrayList<>();
        if (draws.chance(0.8)) {
            double retention = spread * draws.logUniform(0.2, 2);
            treaties.add(map(
                    "type",
                    "excess-of-loss",
                    "retention",
                    retention,
                    "limit",
                    retention * draws.logUniform(0.3, 5),
                    "aggregate-deductible",
                    draws.chance(0.3) ? retention : 0,
                    "reinstatements",
                    List.of(1, 0.5).subList(0, draws.random.nextInt(3)),
                    "loading",
                    0.2));
        }
        if (draws.chance(0.4)) {
            treaties.add(CompanyFamily.quotaShare(draws));
        }
        if (draws.chance(0.3)) {
            treaties.add(map(
                    "type", "stop-loss", "retention", draws.money * frequency, "limit", 2 * spread, "loading", 0.2));
        }
        model.put("reinsurance", treaties);
        double[] capitals = {0, spread * draws.logUniform(0.5, 6)};
        return Drawn.of(model, capitals, 1, 1 / Math.min(100, frequency))
                .withEvents(CompanyModel.YEAR_END_RUIN)
                .withTolerances(1e-4);
    }
}
