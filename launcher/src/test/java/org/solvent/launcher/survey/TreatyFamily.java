package org.solvent.launcher.survey;

import static org.solvent.launcher.survey.Draws.map;

import java.util.Map;
import org.solvent.api.law.Law;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.Model;
import org.solvent.api.model.TreatyModel;

/** An insurer and its reinsurer in continuous time, under a quota share or an excess of loss. */
final class TreatyFamily implements Family {
    @Override
    public Drawn draw(Draws draws) {
        return draws.continuous(treaty(draws));
    }

    @Override
    public boolean walk(Model model, PlainPath path) {
        TreatyModel shared = (TreatyModel) model;
        TreatyModel.Party reinsurer = shared.party(Treaty.Side.REINSURER);
        double kept = 0;
        double ceded = 0;
        double worst = 0;
        double reinsurerEver = Double.NEGATIVE_INFINITY;
        Law waits = shared.gross().waits();
        for (double time = path.draw(waits); !path.isOver(time); time += path.draw(waits)) {
            double claim = path.draw(shared.gross().claims());
            kept += shared.treaty().paid(Treaty.Side.INSURER, claim);
            ceded += shared.treaty().paid(Treaty.Side.REINSURER, claim);
            double loss = kept - shared.party(Treaty.Side.INSURER).premium() * time;
            double reinsurerNow = path.asLoss(ceded - reinsurer.premium() * time, reinsurer.capital());
            worst = Math.max(worst, loss);
            reinsurerEver = Math.max(reinsurerEver, reinsurerNow);
            path.lose("insurer", time, loss);
            path.lose("reinsurer", time, reinsurerNow);
            path.lose("any", time, Math.max(loss, reinsurerNow));
            path.lose("both", time, Math.min(worst, reinsurerEver));
            path.lose("simultaneous", time, Math.min(loss, reinsurerNow));
        }
        return true;
    }

    private static Map<String, Object> treaty(Draws draws) {
        Map<String, Object> model = draws.business(draws.phaseType(draws.money));
        model.remove("loading");
        model.putAll(map(
                "model",
                "treaty",
                "treaty",
                draws.sharing("excess-of-loss"),
                "insurer",
                draws.party(),
                "reinsurer",
                draws.party()));
        return model;
    }
}
