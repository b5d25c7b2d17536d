package org.solvent.api.solver;

import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/** A solver that also says how deep and how soon ruin is, given that it happens. Register it as a {@link Solver}. */
@ConsumerType
public interface AtRuinSolver extends Solver {
    /** What stands before a cause of ruin in the name of a quantity. */
    String CAUSED_BY = "caused-by-";

    /**
     * One figure, given ruin within the horizon.
     *
     * @param quantity {@code deficit} or {@code time}. Where ruin has several causes, also {@value #CAUSED_BY} and the
     *     name of each, whose value is its share of ruin.
     * @param level the probability of a quantile; empty for the mean
     * @param value zero or more; a mean may be infinite
     * @param error absolute, estimated from above
     */
    record Statistic(
            double capital, double horizon, String quantity, OptionalDouble level, double value, double error) {}

    /**
     * Says whether it can give these figures.
     *
     * @return why not, or empty; by default, whatever {@link #declines} says
     */
    default Optional<String> declinesAtRuin(Question question) {
        return declines(question);
    }

    /**
     * Answers a question with no discount that it did not decline.
     *
     * @param levels each in (0, 1)
     * @return for each capital and horizon, the mean and the quantiles of both quantities. Figures that cannot be had,
     *     as where ruin is too rare, are left out with a note.
     */
    Answer<Statistic> atRuin(Question question, double[] levels, Control control);
}
