package org.solvent.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Layer;
import org.solvent.api.company.Line;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.solver.Options;
import org.solvent.distributions.LawService;

/** 100,000 paths of one year, for ten lines under a tower with limited reinstatements, as the book grows. */
final class CompanyCases {
    private static final LawService LAWS = new LawService();

    private CompanyCases() {}

    static void register() {
        for (int power : new int[] {4, 6}) {
            double frequency = Math.pow(10, power);
            Cases.add(
                    "company-paths-1e" + power,
                    DynamicsCases.simulator(),
                    () -> Cases.question(book(frequency), 4000, 1).withOptions(Options.NONE.with("paths", 100_000)));
        }
        Cases.ratio("company-paths-1e6", "company-paths-1e4");
    }

    private static CompanyModel book(double frequency) {
        List<Line> lines = new ArrayList<>();
        lines.add(Line.builder("fire")
                .claims(LAWS.pareto(1.8, 20), 2000)
                .loading(0.1)
                .build());
        for (int k = 0; k < 9; k++) {
            lines.add(Line.builder("line" + k)
                    .claims(LAWS.lognormal(-3 + 0.1 * k, 0.8 + 0.1 * k), (frequency - 2000) / 9)
                    .frequencyCv(0.03)
                    .loading(0.04)
                    .build());
        }
        List<Layer> tower =
                List.of(layer("first", 500, 500), layer("second", 1000, 4000), layer("third", 5000, 20_000));
        return CompanyModel.builder(lines)
                .treaties(List.of(ReinsuranceTreaty.excessOfLoss("tower", tower).onLines(List.of("fire"))))
                .build();
    }

    private static Layer layer(String name, double retention, double limit) {
        return Layer.builder(name, retention)
                .limit(limit)
                .reinstatements(List.of(1.0, 1.0))
                .loading(0.3)
                .build();
    }
}
