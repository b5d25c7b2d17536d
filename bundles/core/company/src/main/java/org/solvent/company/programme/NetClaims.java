package org.solvent.company.programme;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Events;
import org.solvent.api.company.Layer;
import org.solvent.api.company.Line;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.law.Law;
import org.solvent.api.law.LawCombiner;
import org.solvent.api.law.Laws;
import org.solvent.api.loss.LayerPrice;
import org.solvent.numerics.Vectors;

/** What a company keeps and cedes of a claim or event, under a programme that treats each by itself. */
record NetClaims(Laws laws, LawCombiner combiner) {
    Law of(CompanyModel company) {
        List<Double> frequencies = new ArrayList<>();
        List<Law> parts = new ArrayList<>();
        for (Line line : company.lines()) {
            line.claims().ifPresent(claims -> {
                frequencies.add(line.frequency());
                parts.add(kept(claims, new Bands(company.treaties(), line).shares()));
            });
        }
        for (Events events : company.jointEvents()) {
            netByWeight(company, events).forEach((weight, amounts) -> {
                if (weight > 0) {
                    frequencies.add(events.frequency() * weight * amounts.size());
                    parts.add(laws.empirical(unboxed(amounts)));
                }
            });
        }
        return combiner.mixture(unboxed(frequencies), parts);
    }

    private Law kept(Law claims, NavigableMap<Double, Double> shares) {
        return shares.values().stream().allMatch(share -> share == 0)
                ? laws.empirical(new double[] {0})
                : combiner.banded(claims, unboxed(List.copyOf(shares.keySet())), unboxed(List.copyOf(shares.values())));
    }

    /** The rows of a file have one weight, and so make one empirical law. */
    private static Map<Double, List<Double>> netByWeight(CompanyModel company, Events events) {
        double[] net = kept(company, company.treaties(), events);
        return IntStream.range(0, net.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        events.claims().weights()::get,
                        TreeMap::new,
                        Collectors.mapping(row -> net[row], Collectors.toList())));
    }

    /** What some treaties leave of each row of events. */
    private static double[] kept(CompanyModel company, List<ReinsuranceTreaty> treaties, Events events) {
        Ledger ledger = new Ledger(company.lines(), treaties, layer -> 0);
        List<String> names = company.lines().stream().map(Line::name).toList();
        int[] lines = events.lines().stream().mapToInt(names::indexOf).toArray();
        return events.claims().points().stream()
                .mapToDouble(row -> ledger.event(lines, unboxed(row)))
                .toArray();
    }

    /** The layers' prices, exact to rounding, since each is a sum of limited means. */
    static Map<String, LayerPrice> prices(CompanyModel company) {
        Map<String, LayerPrice> prices = new HashMap<>();
        for (int place = 0; place < company.treaties().size(); place++) {
            ReinsuranceTreaty treaty = company.treaties().get(place);
            List<ReinsuranceTreaty> before = company.treaties().subList(0, place);
            for (Layer layer : treaty.layers()) {
                double recoveries = 0;
                for (Line line : company.lines()) {
                    if (treaty.covers(line.name()) && line.claims().isPresent()) {
                        recoveries += line.frequency()
                                * new Bands(before, line)
                                        .recovery(layer, line.claims().orElseThrow());
                    }
                }
                List<ReinsuranceTreaty> with = new ArrayList<>(before);
                with.add(ReinsuranceTreaty.excessOfLoss(treaty.name(), List.of(layer))
                        .onLines(treaty.lines()));
                for (Events events : company.jointEvents()) {
                    double[] weights = unboxed(events.claims().weights());
                    double[] recovered = kept(company, before, events);
                    Vectors.addScaled(-1, kept(company, with, events), recovered);
                    recoveries += events.frequency() * Vectors.dot(weights, recovered);
                }
                prices.put(layer.name(), LayerPrice.of(recoveries, 0, 0));
            }
        }
        return prices;
    }

    private static double[] unboxed(List<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
