package org.solvent.api.solver;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/** A solver that also says how deep and how soon ruin is, given that it happens. Register it as a {@link Solver}. */
@ConsumerType
public interface AtRuinSolver extends Solver {
    /**
     * One figure, given ruin within the horizon.
     *
     * @param quantity {@code deficit} or {@code time}
     * @param level the probability of a quantile; empty for the mean
     */
    record Statistic(
            double capital, double horizon, String quantity, OptionalDouble level, double value, double error) {}

    /** The mean and the quantiles of both quantities, for a question with no discount that it did not decline. */
    Answer<Statistic> atRuin(Question question, double[] levels, Control control);
}
