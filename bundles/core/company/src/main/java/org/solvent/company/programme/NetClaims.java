package org.solvent.company.programme;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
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

/** The law of what a company keeps of a claim or event, under a programme that treats each by itself. */
record NetClaims(Laws laws, LawCombiner combiner) {
    Law of(CompanyModel company) {
        List<Double> frequencies = new ArrayList<>();
        List<Law> parts = new ArrayList<>();
        for (Line line : company.lines()) {
            line.claims().ifPresent(claims -> {
                frequencies.add(line.frequency());
                parts.add(kept(claims, shares(company, line)));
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

    /** The share that is kept of each band of a gross claim, by the band's start. */
    private static NavigableMap<Double, Double> shares(CompanyModel company, Line line) {
        NavigableMap<Double, Double> shares = new TreeMap<>(Map.of(0.0, 1.0));
        for (ReinsuranceTreaty treaty : company.treaties()) {
            if (treaty.covers(line.name())) {
                NavigableMap<Double, Double> seen = new TreeMap<>(shares);
                for (Layer layer : treaty.layers()) {
                    double from = grossAt(seen, layer.retention());
                    double to = grossAt(seen, layer.retention() + layer.limit());
                    startBand(shares, from);
                    startBand(shares, to);
                    shares.subMap(from, to).replaceAll((start, share) -> share * (1 - layer.share()));
                }
                shares.replaceAll((start, share) -> share * treaty.retained());
            }
        }
        return shares;
    }

    private static void startBand(NavigableMap<Double, Double> shares, double start) {
        if (Double.isFinite(start)) {
            shares.put(start, Objects.requireNonNull(shares.floorEntry(start)).getValue());
        }
    }

    /** A gross claim of which so much is kept; infinite if none leaves more than that. */
    private static double grossAt(NavigableMap<Double, Double> shares, double kept) {
        double rest = kept;
        for (Map.Entry<Double, Double> band : shares.entrySet()) {
            Double end = shares.higherKey(band.getKey());
            if (band.getValue() > 0) {
                double amount = band.getKey() + rest / band.getValue();
                if (end == null || amount <= end) {
                    return amount;
                }
                rest = Math.max(0, rest - band.getValue() * (end - band.getKey()));
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The rows of a file have one weight, and so make one empirical law. */
    private static Map<Double, List<Double>> netByWeight(CompanyModel company, Events events) {
        Ledger ledger = new Ledger(company, layer -> 0);
        List<String> names = company.lines().stream().map(Line::name).toList();
        int[] lines = events.lines().stream().mapToInt(names::indexOf).toArray();
        List<List<Double>> rows = events.claims().points();
        return IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        events.claims().weights()::get,
                        TreeMap::new,
                        Collectors.mapping(row -> ledger.event(lines, unboxed(rows.get(row))), Collectors.toList())));
    }

    private static double[] unboxed(List<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
