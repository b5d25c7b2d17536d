package org.solvent.engine.measures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.rewrite.Bracket;
import org.solvent.api.rewrite.Rewritten;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Question;

/** What the measures share in turning a rewritten model's answer back. */
final class TurningBack {
    /** A stand-in and its two bounds take about the same time each. */
    static final double THIRD = 1.0 / 3;

    private TurningBack() {}

    /** The rows at the horizons that were asked for. Two horizons may have one reading on the rewritten clock. */
    static <R> Answer<R> toHorizons(
            Answer<R> answer,
            Question asked,
            Rewritten rewritten,
            ToDoubleFunction<R> reading,
            BiFunction<R, Double, R> moved) {
        if (rewritten.timeChange().isEmpty()) {
            return answer;
        }
        Map<Double, List<R>> byReading = answer.rows().stream().collect(Collectors.groupingBy(reading::applyAsDouble));
        List<R> rows = new ArrayList<>();
        for (double horizon : asked.horizons()) {
            // A question holds no negative zero.
            byReading
                    .getOrDefault(Math.abs(rewritten.reading(horizon)), List.of())
                    .forEach(row -> rows.add(moved.apply(row, horizon)));
        }
        return answer.withRows(rows);
    }

    /** The time for which claims count: a discount ends a path as an exponential horizon would. */
    static double exposure(Question question, double horizon) {
        return Math.min(horizon, 1 / question.discount());
    }

    /** The chance of a claim that the stand-in does not match, unless that leaves nothing to say. */
    static double unmatchedChance(Bracket bracket, double capital, double horizon, double claims) {
        double chance = bracket.unmatchedChance(capital, horizon, claims);
        if (!(chance < 1)) {
            throw new NoSolverException("the answer rests on claims beyond the reach of any stand-in of this accuracy,"
                    + " as it does at the infinite horizon if their mean is infinite; shorten the horizon, or solve"
                    + " the model as it is");
        }
        return chance;
    }

    /** How far a bound's figure can lie from the stand-in's. Two infinite figures agree. */
    static double gap(double value, double bound, double boundError) {
        return bound == value ? boundError : Math.abs(bound - value) + boundError;
    }
}
