package org.solvent.analysis.programme;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.Scenarios;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Layer;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.api.model.ModelDocument;

/** The programmes that a buyer would first set beside the one on the table, as a grid with an axis for each treaty. */
final class Alternatives {
    private static final List<Double> RETAINED = List.of(1.0, 0.75, 0.5);
    /** Multiples of a tower's lowest retention. */
    private static final List<Double> ATTACHMENTS = List.of(0.5, 2.0);
    /** The same for a stop loss, whose retention is a small step above the expected total. */
    private static final List<Double> STOP_LOSS_ATTACHMENTS = List.of(0.9, 1.1);
    /** The multiple of the top layer's limit that is also tried. */
    private static final double MORE_LIMIT = 2;
    /** Minutes of work. A programme with more combinations is for its buyer to narrow down. */
    private static final int MOST = 1_000;

    private Alternatives() {}

    static Scenarios around(ModelDocument.Built built) {
        CompanyModel company = ProgrammeAnalysisService.company(built.model());
        if (company.treaties().isEmpty()) {
            throw new BadInputException("the company has no `reinsurance` to choose from; add the treaties on offer");
        }
        Object written = built.definition().get("reinsurance");
        Scenarios grid = Scenarios.NONE;
        for (int k = 0; k < company.treaties().size(); k++) {
            ReinsuranceTreaty treaty = company.treaties().get(k);
            String path = written instanceof List<?> ? "reinsurance." + k + "." : "reinsurance.";
            boolean listsLayers = (written instanceof List<?> list ? list.get(k) : written) instanceof Map<?, ?> keys
                    && keys.containsKey("layers");
            List<Map<String, Double>> choices = treaty.layers().isEmpty()
                    ? Stream.concat(RETAINED.stream(), Stream.of(treaty.retained()))
                            .distinct()
                            .map(share -> Map.of(path + "retained", share))
                            .toList()
                    : towers(
                            treaty,
                            layer -> listsLayers
                                    ? path + "layers." + treaty.layers().indexOf(layer) + "."
                                    : path);
            List<String> paths = List.copyOf(choices.get(0).keySet());
            grid = grid.varyTogether(
                    paths,
                    choices.stream()
                            .map(choice -> paths.stream().map(choice::get).toList())
                            .toList());
            if (grid.size() > MOST) {
                throw new BadInputException("the programme has over " + MOST + " plain alternatives; say which to try,"
                        + " as in --vary reinsurance.0.layers.0.retention=5,10,20");
            }
        }
        return grid;
    }

    /** Every choice sets the same paths. */
    private static List<Map<String, Double>> towers(ReinsuranceTreaty treaty, Function<Layer, String> path) {
        List<Layer> rising = treaty.layers().stream()
                .sorted(Comparator.comparingDouble(Layer::retention))
                .toList();
        Map<String, Double> written = new LinkedHashMap<>();
        for (Layer layer : rising) {
            written.put(path.apply(layer) + "retention", layer.retention());
            if (Double.isFinite(layer.limit())) {
                written.put(path.apply(layer) + "limit", layer.limit());
            }
            written.put(path.apply(layer) + "share", layer.share());
            layer.premium().ifPresent(premium -> written.put(path.apply(layer) + "premium", premium));
        }
        List<Map<String, Double>> choices = new ArrayList<>(List.of(written));
        Layer lowest = rising.get(0);
        boolean stopLoss = treaty.type() == ReinsuranceTreaty.Type.STOP_LOSS;
        for (double multiple : stopLoss ? STOP_LOSS_ATTACHMENTS : ATTACHMENTS) {
            double retention = tidy(multiple * lowest.retention());
            double limit = tidy(lowest.retention() + lowest.limit() - retention);
            if (lowest.loading().isPresent() && limit > 0) {
                Map<String, Double> moved = with(written, path.apply(lowest) + "retention", retention);
                choices.add(with(moved, path.apply(lowest) + "limit", limit));
            }
        }
        Map<String, Double> dropped = written;
        for (Layer layer : rising) {
            dropped = with(with(dropped, path.apply(layer) + "share", 0), path.apply(layer) + "premium", 0);
            choices.add(dropped);
        }
        Layer top = rising.get(rising.size() - 1);
        if (top.loading().isPresent()) {
            String limit = path.apply(top) + "limit";
            for (Map<String, Double> choice : List.copyOf(choices.subList(0, choices.size() - 1))) {
                choices.add(with(choice, limit, MORE_LIMIT * choice.getOrDefault(limit, 0.0)));
            }
        }
        return choices.stream().distinct().toList();
    }

    /** A copy with another value at a path, if it has that path. */
    private static Map<String, Double> with(Map<String, Double> choice, String path, double value) {
        Map<String, Double> changed = new LinkedHashMap<>(choice);
        changed.replace(path, value);
        return changed;
    }

    /** Without the rounding that makes 3300.0000000000005 of 1.1 × 3000. */
    private static double tidy(double amount) {
        return Double.isFinite(amount) ? new BigDecimal(amount, new MathContext(14)).doubleValue() : amount;
    }
}
