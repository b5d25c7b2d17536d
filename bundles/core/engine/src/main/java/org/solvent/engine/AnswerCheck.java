package org.solvent.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.solvent.api.solver.ByClaimSolver;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;

/** Refuses an answer that cannot be right, so that it never reaches a user. */
final class AnswerCheck {
    private AnswerCheck() {}

    /** The rows by horizon, capital and event, once there is exactly one possible row for each. */
    static List<Estimate> ordered(Question question, List<Estimate> rows, Engagement solver) {
        double[] capitals = question.capitals();
        double[] horizons = question.horizons();
        List<String> events = question.events();
        int expected = horizons.length * capitals.length * events.size();
        if (rows.size() != expected) {
            throw solver.impossible(rows.size() + " rows for " + expected + " points");
        }
        Estimate[] placed = new Estimate[expected];
        for (Estimate row : rows) {
            int h = Arrays.binarySearch(horizons, row.horizon());
            int c = Arrays.binarySearch(capitals, row.capital());
            int e = events.indexOf(row.event());
            int at = (h * capitals.length + c) * events.size() + e;
            if (h < 0 || c < 0 || e < 0 || placed[at] != null) {
                throw solver.impossible("a row that is repeated or was not asked for (" + row + ")");
            }
            requireProbability(row.probability(), row.error(), solver);
            placed[at] = row;
        }
        return List.of(placed);
    }

    static List<ByClaimSolver.ClaimRuin> byClaim(List<ByClaimSolver.ClaimRuin> rows, long points, Engagement solver) {
        if (rows.size() != points) {
            throw solver.impossible(rows.size() + " rows for " + points + " points");
        }
        for (ByClaimSolver.ClaimRuin row : rows) {
            requireProbability(row.probability(), row.error(), solver);
            requireProbability(row.cumulative(), row.error(), solver);
        }
        solver.noteMissedTolerance(rows.stream().mapToDouble(ByClaimSolver.ClaimRuin::error));
        return rows;
    }

    /** The rows, once the least figure of each is zero or more. */
    static <R> List<R> nonNegative(List<R> rows, ToDoubleFunction<R> least, Engagement solver) {
        for (R row : rows) {
            if (!(least.applyAsDouble(row) >= 0)) {
                throw solver.impossible(String.valueOf(row));
            }
        }
        return rows;
    }

    private static void requireProbability(double probability, double error, Engagement solver) {
        if (!(probability >= 0 && probability <= 1)) {
            throw solver.impossible("a probability of " + probability);
        }
        if (!(error >= 0) || (solver.statesError() && Double.isInfinite(error))) {
            throw solver.impossible("an error of " + error);
        }
    }
}
