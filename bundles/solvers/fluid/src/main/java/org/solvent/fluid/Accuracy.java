package org.solvent.fluid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.numerics.Bounded;

/**
 * The error that a matrix method aims for: the tolerance and, at the default tolerance or a tighter one, four
 * significant digits down to 1e-12.
 */
public record Accuracy(double tolerance) {
    /** The most that one contour of the inversion gives; more digits take twice the nodes. */
    public static final double DEFAULT_TOLERANCE = 1e-8;

    public static Accuracy of(Options options) {
        return new Accuracy(options.tolerance(DEFAULT_TOLERANCE));
    }

    /** The error allowed in a probability of about this size. */
    public double goal(double probability) {
        return tolerance > DEFAULT_TOLERANCE ? tolerance : Math.min(tolerance, Math.max(5e-5 * probability, 5e-17));
    }

    public boolean isMetBy(Bounded probability) {
        return probability.error() <= goal(probability.value());
    }

    /** The answer from each horizon's probabilities by capital. Horizons are computed on all cores. */
    public Answer<Estimate> answer(Question question, Control control, DoubleFunction<Bounded[]> atHorizon) {
        double[] capitals = question.capitals();
        double[] horizons = question.horizons();
        AtomicInteger done = new AtomicInteger();
        List<Bounded[]> probabilities = Arrays.stream(horizons)
                .parallel()
                .mapToObj(horizon -> {
                    Bounded[] found = atHorizon.apply(horizon);
                    control.progress((double) done.incrementAndGet() / horizons.length);
                    return found;
                })
                .toList();
        List<Estimate> rows = new ArrayList<>();
        for (int h = 0; h < horizons.length; h++) {
            for (int c = 0; c < capitals.length; c++) {
                Bounded found = probabilities.get(h)[c].asProbability();
                rows.add(Estimate.of(capitals[c], horizons[h], found.value(), found.error()));
            }
        }
        return Answer.of(rows).withOption(Options.TOLERANCE, tolerance);
    }
}
