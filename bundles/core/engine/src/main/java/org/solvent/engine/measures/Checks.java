package org.solvent.engine.measures;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.solvent.api.measure.ImpossibleAnswerException;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/** Refuses an answer that cannot be right, so that it never reaches a user. */
final class Checks {
    private Checks() {}

    /** The answer by horizon, capital and event, once it has exactly one possible row for each. */
    static Answer<Estimate> ordered(Question question, Answer<Estimate> answer, Solver solver) {
        double[] capitals = question.capitals();
        double[] horizons = question.horizons();
        List<String> events = question.events();
        Estimate[] placed = new Estimate[horizons.length * capitals.length * events.size()];
        requireRows(answer, placed.length);
        boolean inOrder = true;
        int next = 0;
        for (Estimate row : answer.rows()) {
            int h = Arrays.binarySearch(horizons, row.horizon());
            int expected = next / events.size() % capitals.length;
            int c = capitals[expected] == row.capital() ? expected : Arrays.binarySearch(capitals, row.capital());
            int e = events.indexOf(row.event());
            int at = (h * capitals.length + c) * events.size() + e;
            if (h < 0 || c < 0 || e < 0 || placed[at] != null) {
                throw new ImpossibleAnswerException("a row that is repeated or was not asked for (" + row + ")");
            }
            requireProbability(row.probability(), row.error(), solver);
            placed[at] = row;
            inOrder &= at == next;
            next++;
        }
        return inOrder ? answer : answer.withRows(List.of(placed));
    }

    static void requireRows(Answer<?> answer, long points) {
        if (answer.rows().size() != points) {
            throw new ImpossibleAnswerException(answer.rows().size() + " rows for " + points + " points");
        }
    }

    /** The answer, once the least figure of each row is zero or more. */
    static <R> Answer<R> nonNegative(Answer<R> answer, ToDoubleFunction<R> least) {
        for (R row : answer.rows()) {
            if (!(least.applyAsDouble(row) >= 0)) {
                throw new ImpossibleAnswerException(String.valueOf(row));
            }
        }
        return answer;
    }

    static void requireProbability(double probability, double error, Solver solver) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new ImpossibleAnswerException("a probability of " + probability);
        }
        if (!(error >= 0) || (Double.isInfinite(error) && solver.statesError())) {
            throw new ImpossibleAnswerException("an error of " + error);
        }
    }
}
