package org.solvent.aggregate;

import java.util.Arrays;
import java.util.List;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Layer;
import org.solvent.api.company.Line;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.distributions.LawService;

/** Short ways to write the tests' companies. */
final class Companies {
    static final Laws LAWS = new LawService();

    private Companies() {}

    static Line line(String name, Law claims, double frequency, double cv) {
        return Line.builder(name)
                .claims(claims, frequency)
                .frequencyCv(cv)
                .premium(1)
                .build();
    }

    static Law observed(double... amounts) {
        return LAWS.empirical(amounts);
    }

    /** A layer that is priced at its pure premium. */
    static Layer.Builder layer(String name, double retention, double limit) {
        Layer.Builder layer = Layer.builder(name, retention).loading(0);
        return Double.isInfinite(limit) ? layer : layer.limit(limit);
    }

    static ReinsuranceTreaty tower(String name, Layer.Builder... layers) {
        return ReinsuranceTreaty.excessOfLoss(
                name, Arrays.stream(layers).map(Layer.Builder::build).toList());
    }

    static ReinsuranceTreaty stopLoss(String name, double retention, double limit) {
        return ReinsuranceTreaty.stopLoss(
                name, List.of(layer(name, retention, limit).build()));
    }

    static CompanyModel company(double sharedCv, List<Line> lines, ReinsuranceTreaty... treaties) {
        return CompanyModel.builder(lines)
                .sharedFrequencyCv(sharedCv)
                .treaties(List.of(treaties))
                .build();
    }

    static CompanyModel single(Law claims, double frequency, double cv, ReinsuranceTreaty... treaties) {
        return company(0, List.of(line("fire", claims, frequency, cv)), treaties);
    }

    /** Two lines under a tower, a quota share and a stop loss, with every amount in the given unit. */
    static CompanyModel example(double unit) {
        return company(
                0.05,
                List.of(
                        line("fire", LAWS.pareto(2.2, 4 * unit), 200, 0),
                        line("motor", LAWS.lognormal(Math.log(unit) - 1, 1), 5000, 0.1)),
                tower(
                                "property",
                                layer("first", 10 * unit, 20 * unit)
                                        .aggregateDeductible(20 * unit)
                                        .reinstatements(List.of(1.0, 0.5))
                                        .premium(60 * unit),
                                layer("second", 30 * unit, 170 * unit)
                                        .reinstatements(List.of(1.0))
                                        .share(0.9)
                                        .loading(0.6))
                        .onLines(List.of("fire")),
                ReinsuranceTreaty.quotaShare("quota", 0.7, 0.25),
                stopLoss("cover", 3000 * unit, 500 * unit));
    }
}
