package org.solvent.fitting.candidates;

import java.util.List;
import java.util.OptionalDouble;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.FitRequest;
import org.solvent.api.solver.Options;

/**
 * What the user has fixed about a spliced law.
 *
 * @param point where the tail begins
 * @param tails the families that the tail may have
 */
public record Splicing(OptionalDouble point, List<String> tails) {
    public static final String FAMILY = "spliced";
    public static final String PARETO = "pareto";
    public static final String GPD = "gpd";

    public static Splicing of(Options options) {
        double point = options.number(FitRequest.SPLICE, Double.NaN);
        if (options.has(FitRequest.SPLICE) && !(point > 0 && Double.isFinite(point))) {
            throw new BadInputException(
                    "--splice is " + point + "; give the amount at which the tail begins, above zero");
        }
        String tail = options.asMap().get(FitRequest.TAIL);
        if (tail != null && !List.of(PARETO, GPD).contains(tail)) {
            throw new BadInputException("a spliced law has no tail called " + tail + "; choose pareto or gpd");
        }
        return new Splicing(
                Double.isNaN(point) ? OptionalDouble.empty() : OptionalDouble.of(point),
                tail == null ? List.of(PARETO, GPD) : List.of(tail));
    }
}
