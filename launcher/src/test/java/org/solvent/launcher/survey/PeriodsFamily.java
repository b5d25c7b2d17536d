package org.solvent.launcher.survey;

import static org.solvent.launcher.survey.Draws.map;

import java.util.Map;
import java.util.stream.Stream;
import org.solvent.api.law.Treaty;
import org.solvent.api.model.JointLoss;
import org.solvent.api.model.Model;
import org.solvent.api.model.PeriodModel;

/** An insurer and its reinsurer, checked at the end of each period. */
final class PeriodsFamily implements Family {
    @Override
    public Drawn draw(Draws draws) {
        return draws.discrete(periods(draws));
    }

    @Override
    public boolean walk(Model model, PlainPath path) {
        PeriodModel periods = (PeriodModel) model;
        double[] losses = new double[periods.risks().size()];
        for (int period = 0; !path.isOver(period + 1); period++) {
            double[] amounts = amounts(periods.losses(period), path);
            for (int k = 0; k < losses.length; k++) {
                PeriodModel.Risk risk = periods.risks().get(k);
                losses[k] += Math.max(0, amounts[k]) - risk.premium(period);
                double loss = k == 0 ? losses[k] : path.asLoss(losses[k], risk.capital());
                path.lose(risk.name(), period + 1, loss);
                path.lose("any", period + 1, loss);
            }
        }
        return true;
    }

    private static double[] amounts(JointLoss loss, PlainPath path) {
        if (loss instanceof JointLoss.Shared shared) {
            double amount = path.draw(shared.loss());
            return Stream.of(Treaty.Side.values())
                    .mapToDouble(side -> shared.treaty().paid(side, amount))
                    .toArray();
        }
        if (loss instanceof JointLoss.Table table) {
            return table.points().get(path.index(table.weights())).stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
        }
        return ((JointLoss.Independent) loss)
                .margins().stream().mapToDouble(path::draw).toArray();
    }

    private static Map<String, Object> periods(Draws draws) {
        return map(
                "model",
                "periods",
                "losses",
                draws.anyLaw(draws.money),
                "treaty",
                draws.sharing("stop-loss"),
                "insurer",
                draws.party(),
                "reinsurer",
                draws.party());
    }
}
