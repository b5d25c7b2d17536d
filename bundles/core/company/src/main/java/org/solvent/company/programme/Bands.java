package org.solvent.company.programme;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.solvent.api.company.Layer;
import org.solvent.api.company.Line;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.law.Law;

/** The share of each band of a line's gross claim that is kept under treaties with no annual terms. */
final class Bands {
    private final NavigableMap<Double, Double> shares = new TreeMap<>(Map.of(0.0, 1.0));

    Bands(List<ReinsuranceTreaty> treaties, Line line) {
        treaties.stream().filter(treaty -> treaty.covers(line.name())).forEach(this::apply);
    }

    /** By the band's start. */
    NavigableMap<Double, Double> shares() {
        return shares;
    }

    private void apply(ReinsuranceTreaty treaty) {
        // The layers of one treaty all see the same loss, so each is placed before any takes its share.
        List<Map<Double, Double>> covered =
                treaty.layers().stream().map(this::bandsOf).toList();
        for (int k = 0; k < covered.size(); k++) {
            double kept = 1 - treaty.layers().get(k).share();
            covered.get(k).replaceAll((start, share) -> share * kept);
        }
        shares.replaceAll((start, share) -> share * treaty.retained());
    }

    /** What a further layer is expected to pay of one claim. */
    double recovery(Layer layer, Law claims) {
        double sum = 0;
        for (Map.Entry<Double, Double> band : bandsOf(layer).entrySet()) {
            Double end = shares.higherKey(band.getKey());
            if (band.getValue() * layer.share() > 0) {
                sum += band.getValue()
                        * ((end == null ? claims.mean() : claims.limitedMean(end)) - claims.limitedMean(band.getKey()));
            }
        }
        return layer.share() * Math.max(0, sum);
    }

    /** A view of the bands that fall in a layer, which are cut to fit it. */
    private Map<Double, Double> bandsOf(Layer layer) {
        double from = grossAt(layer.retention());
        double to = Math.max(from, grossAt(layer.retention() + layer.limit()));
        startBand(from);
        startBand(to);
        return shares.subMap(from, to);
    }

    private void startBand(double start) {
        if (Double.isFinite(start)) {
            shares.put(start, Objects.requireNonNull(shares.floorEntry(start)).getValue());
        }
    }

    /** A gross claim of which so much is kept; infinite if none leaves more than that. */
    private double grossAt(double kept) {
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
}
