package org.solvent.api.solver;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A solver whose set-up for one horizon serves every capital. A search for the capital then sets up once, and asks
 * about a dozen capitals, one or two at a time. Other solvers are asked for whole grids. Register it as a {@link Solver}.
 */
@ConsumerType
public interface CurveSolver extends Solver {
    /** The ruin probability at one horizon, as a function of the capital. For one thread. */
    @ConsumerType
    interface Curve {
        /**
         * Evaluates the curve.
         *
         * @param capital finite, zero or more, and one that the solver did not decline
         * @return what {@link Solver#answer} would give for that capital alone
         */
        Answer<Estimate> at(double capital);

        /**
         * Says where a search should start. A guess within a factor of two saves about four evaluations.
         *
         * @param target a probability in (0, 1)
         * @return a capital above zero; empty by default
         */
        default OptionalDouble guess(double target) {
            return OptionalDouble.empty();
        }
    }

    /**
     * Sets up for a question that it did not decline.
     *
     * @param question has one horizon and one event; its capitals play no part
     * @param control serves the curve's evaluations too
     * @return the curve
     */
    Curve curve(Question question, Control control);
}
