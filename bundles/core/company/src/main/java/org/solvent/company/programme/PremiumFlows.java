package org.solvent.company.programme;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.solvent.api.company.CompanyAccounting;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Layer;
import org.solvent.api.company.Line;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.loss.LayerPrice;
import org.solvent.numerics.Vectors;

/** Takes the lines' premiums through a programme, in its order. */
final class PremiumFlows implements CompanyAccounting.Premiums {
    private final Map<String, Double> layers = new HashMap<>();
    private final Map<String, Double> treaties = new HashMap<>();
    private final double netIncome;
    private final double error;

    /** The prices are asked for only if a layer has a loading. */
    PremiumFlows(CompanyModel company, Supplier<Map<String, LayerPrice>> pricing) {
        List<Layer> all = company.treaties().stream()
                .flatMap(treaty -> treaty.layers().stream())
                .toList();
        Map<String, LayerPrice> prices = all.stream().anyMatch(PremiumFlows::needsPrice) ? pricing.get() : Map.of();
        double doubt = 0;
        for (Layer layer : all) {
            double premium = layer.premium().orElse(0);
            if (needsPrice(layer)) {
                LayerPrice price = Objects.requireNonNull(prices.get(layer.name()), layer.name());
                premium = (1 + layer.loading().orElseThrow()) * price.purePremium();
                doubt += (1 + layer.loading().orElseThrow()) * price.error();
            }
            layers.put(layer.name(), premium);
        }
        error = doubt;
        netIncome = company.lines().stream()
                        .mapToDouble(line -> company.premium(line) * (1 - line.expenses()))
                        .sum()
                - payTreaties(company);
    }

    private static boolean needsPrice(Layer layer) {
        return layer.loading().isPresent() && layer.share() > 0;
    }

    /** A later quota share may cover only some of a treaty's lines, so those bear its premium as their own stand. */
    private double payTreaties(CompanyModel company) {
        List<Line> lines = company.lines();
        double[] gross = lines.stream().mapToDouble(company::premium).toArray();
        double[] left = gross.clone();
        double total = 0;
        for (ReinsuranceTreaty treaty : company.treaties()) {
            int[] covered = IntStream.range(0, lines.size())
                    .filter(line -> treaty.covers(lines.get(line).name()))
                    .toArray();
            double forLayers =
                    treaty.layers().stream().mapToDouble(this::paidFor).sum();
            double subject = Vectors.sum(Vectors.select(gross, covered));
            double ceded = (1 - treaty.retained()) * Vectors.sum(Vectors.select(left, covered));
            for (int line : covered) {
                left[line] = treaty.retained() * left[line]
                        - forLayers * (subject > 0 ? gross[line] / subject : 1.0 / covered.length);
            }
            double paid = forLayers + ceded * (1 - treaty.commission());
            treaties.put(treaty.name(), paid);
            total += paid;
        }
        return total;
    }

    @Override
    public double netIncome() {
        return netIncome;
    }

    @Override
    public double error() {
        return error;
    }

    @Override
    public double paidFor(ReinsuranceTreaty treaty) {
        return Objects.requireNonNull(treaties.get(treaty.name()), treaty.name());
    }

    @Override
    public double paidFor(Layer layer) {
        return Objects.requireNonNull(layers.get(layer.name()), layer.name());
    }
}
