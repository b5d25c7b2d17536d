package org.solvent.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.solvent.aggregate.AggregateSolver;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Layer;
import org.solvent.api.company.Line;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.loss.LossRequest;
import org.solvent.api.solver.Control;
import org.solvent.distributions.LawService;

/**
 * Every figure of a year's loss. Under a tower on all lines, the net law is exact if they share their frequency factor,
 * and simulated if each has its own.
 */
final class LossCases {
    private static final Laws LAWS = new LawService();

    private LossCases() {}

    static void register() {
        Line fire = Line.builder("fire")
                .claims(LAWS.lognormal(0, 2), 100)
                .premium(900)
                .build();
        add(
                "loss-hundred-claims",
                LossRequest.atLevels(0.999),
                () -> CompanyModel.builder(List.of(fire)).build());
        LossRequest usual = LossRequest.atLevels(0.99, 0.995);
        for (double cv : new double[] {0, 0.1}) {
            String name = cv == 0 ? "loss-shared-factor" : "loss-own-factors";
            add(name, usual, () -> company(10, 3, 1e6, cv));
            add(name + "-lines-x10", usual, () -> company(100, 3, 1e6, cv));
            add(name + "-layers-x10", usual, () -> company(10, 30, 1e6, cv));
            add(name + "-frequency-x10", usual, () -> company(10, 3, 1e7, cv));
            for (String grown : List.of("lines", "layers", "frequency")) {
                Cases.ratio(name + "-" + grown + "-x10", name);
            }
        }
    }

    private static void add(String name, LossRequest request, Supplier<CompanyModel> company) {
        Cases.add(name, "512m", () -> {
            CompanyModel model = company.get();
            return () -> new AggregateSolver().loss(request, LossRequest.question(model), Control.NONE);
        });
    }

    /** Lognormal and Pareto lines in turn, under a tower from 300 to 3,000 whose layers have two paid reinstatements. */
    private static CompanyModel company(int lines, int layers, double claims, double cv) {
        List<Line> book = new ArrayList<>();
        for (int k = 0; k < lines; k++) {
            double step = 1.0 * k / lines;
            Law law = k % 2 == 0 ? LAWS.lognormal(step - 1, 1.2 + step / 2) : LAWS.pareto(2.2 + step, 2);
            book.add(Line.builder("line" + k)
                    .claims(law, claims / lines)
                    .frequencyCv(cv)
                    .loading(0.1)
                    .build());
        }
        List<Layer> tower = new ArrayList<>();
        double retention = 300;
        for (int k = 1; k <= layers; k++) {
            double top = Math.rint(300 * Math.pow(10, 1.0 * k / layers));
            tower.add(Layer.builder("layer" + k, retention)
                    .limit(top - retention)
                    .reinstatements(List.of(1.0, 1.0))
                    .loading(0.5)
                    .build());
            retention = top;
        }
        return CompanyModel.builder(book)
                .sharedFrequencyCv(0.05)
                .treaties(List.of(ReinsuranceTreaty.excessOfLoss("tower", tower)))
                .build();
    }
}
