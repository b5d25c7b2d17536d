package org.solvent.launcher.survey;

import static org.solvent.launcher.survey.Draws.map;

import java.util.Map;
import org.solvent.api.model.BailoutModel;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;

/** A parent that bails out one subsidiary. */
final class BailoutFamily implements Family {
    @Override
    public Drawn draw(Draws draws) {
        return draws.continuous(bailout(draws));
    }

    @Override
    public boolean walk(Model model, PlainPath path) {
        BailoutModel group = (BailoutModel) model;
        BailoutModel.Subsidiary subsidiary = group.subsidiaries().get(0);
        RenewalModel business = subsidiary.business();
        double funds = subsidiary.buffer();
        double paid = 0;
        for (double time = path.draw(business.waits()); !path.isOver(time); time += path.draw(business.waits())) {
            funds -= path.draw(business.claims());
            double shortfall = -funds - business.premium() * time;
            if (shortfall > 0) {
                funds += shortfall;
                paid += subsidiary.proportional() * shortfall
                        + subsidiary.fixed().map(path::draw).orElse(0.0);
                path.lose("ruin", time, paid - group.premium() * time);
            }
        }
        return true;
    }

    private static Map<String, Object> bailout(Draws draws) {
        Map<String, Object> subsidiary = draws.business(draws.phaseType(draws.money));
        subsidiary.put("capital", draws.money * draws.logUniform(0.1, 10));
        Map<String, Object> costs = map("proportional", draws.logUniform(0.3, 3));
        if (draws.chance(0.6)) {
            costs.put(
                    "fixed",
                    draws.chance(0.3) ? draws.money / 2 : map("law", "erlang", "shape", 2, "rate", 3 / draws.money));
        }
        return map(
                "model",
                "bailout",
                "parent",
                map("premium", draws.money / draws.wait * draws.logUniform(0.05, 5)),
                "subsidiary",
                subsidiary,
                "costs",
                costs);
    }
}
