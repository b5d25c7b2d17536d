package org.solvent.launcher.survey;

import static org.solvent.launcher.survey.Draws.map;

import java.util.Map;
import org.solvent.api.model.Model;
import org.solvent.api.model.TrendModel;

/** A frequency that grows or falls, and a premium that follows it. */
final class TrendFamily implements Family {
    @Override
    public Drawn draw(Draws draws) {
        double until = draws.wait * draws.logUniform(0.1, 100);
        Map<String, Object> intensity = map(
                "intensity",
                "exponential",
                "initial",
                1 / draws.wait,
                "growth",
                draws.random.nextDouble(-2, 2) / until,
                "until",
                until);
        return Drawn.of(
                map("claims", draws.anyLaw(draws.money), "frequency", intensity, "loading", draws.loading()),
                draws.capitals(),
                until * draws.random.nextDouble(0.1, 1),
                draws.wait);
    }

    @Override
    public boolean walk(Model model, PlainPath path) {
        // Claims come at the highest rate, and are thinned.
        TrendModel trend = (TrendModel) model;
        TrendModel.Intensity intensity = trend.intensity();
        double highest = Math.max(intensity.at(0), intensity.at(intensity.until()));
        double paid = 0;
        for (double time = path.exponential() / highest; !path.isOver(time); time += path.exponential() / highest) {
            if (path.exponential() > Math.log(highest / intensity.at(time))) {
                paid += path.draw(trend.claims());
                path.lose("ruin", time, paid - trend.income(time));
            }
        }
        return true;
    }
}
