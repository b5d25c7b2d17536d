package org.solvent.commands.company;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.solvent.api.command.Chart;
import org.solvent.api.company.Layer;
import org.solvent.api.company.ReinsuranceTreaty;

/** Draws a treaty's layers on one another, with what the company keeps below and between them. */
final class TowerChart {
    private static final String KEPT = "kept by the company";

    private TowerChart() {}

    static Chart of(ReinsuranceTreaty treaty) {
        String lines = treaty.lines().isEmpty() ? "all lines" : String.join(", ", treaty.lines());
        Chart chart = Chart.of(
                        treaty.name() + ", on " + lines,
                        "",
                        treaty.type() == ReinsuranceTreaty.Type.STOP_LOSS ? "the year's total" : "one loss")
                .withCategories(List.of(treaty.name()));
        double reached = 0;
        int colour = 0;
        for (Layer layer : treaty.layers().stream()
                .filter(layer -> layer.share() > 0)
                .sorted(Comparator.comparingDouble(Layer::retention))
                .toList()) {
            if (layer.retention() > reached) {
                chart = chart.with(KEPT, Chart.Style.STACKED, 0, block(layer.retention() - reached));
            }
            // A layer with no top is drawn as high again as all that is below it.
            double height = Double.isFinite(layer.limit()) ? layer.limit() : Math.max(1, layer.retention());
            chart = chart.with(
                    layer.name() + ": " + ProgrammeWords.cover(layer), Chart.Style.STACKED, ++colour, block(height));
            reached = layer.retention() + height;
        }
        return chart;
    }

    private static Stream<double[]> block(double height) {
        return Stream.of(new double[] {0, height});
    }
}
