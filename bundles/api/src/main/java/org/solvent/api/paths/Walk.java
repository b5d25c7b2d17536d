package org.solvent.api.paths;

import java.util.List;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ConsumerType;
import org.solvent.api.solver.Control;

/** One way of drawing a model's paths. Immutable. */
@ConsumerType
public interface Walk {
    /** Draws one path each time it is called. For one thread. */
    @ConsumerType
    interface Walker {
        /**
         * Draws a path, and tells the records what happens on it.
         *
         * @param records one for each of the question's events, in their order, each ready for a new path
         */
        void drawPath(PathRecord[] records);
    }

    /**
     * Binds the walk to a random stream. It is called once for each block of paths, from several threads.
     *
     * @param random the source of all the walker's randomness
     * @param control to be checked within a path of more than about 100,000 claims
     * @return the walker
     */
    Walker walker(RandomGenerator random, Control control);

    /**
     * Estimates the work of a path, from which the simulator decides whether it can finish in reasonable time.
     *
     * @return about how many claims are drawn; one or more
     */
    double claimsPerPath();

    /**
     * Bounds the bias from stopping endless paths early.
     *
     * @return the most that it can take from a probability; zero by default
     */
    default double cutOff() {
        return 0;
    }

    /**
     * Bounds any other bias of one estimate, such as that of drawing many small claims as a sum. It is added to the
     * estimate's error, and no more paths are drawn on its account.
     *
     * @param probability the estimate
     * @return zero or more; zero by default
     */
    default double bias(double capital, double horizon, double probability) {
        return 0;
    }

    /**
     * Says whether one path serves all the question's capitals, through {@link PathRecord#loss}. If not, as under a
     * dividend barrier, the simulator asks for a walk for each capital.
     *
     * @return true by default
     */
    default boolean sharesCapitals() {
        return true;
    }

    /**
     * Names what can cause ruin. If there are several, {@code at-ruin} gives the share of each.
     *
     * @return by default, only {@value PathRecord#CLAIM}
     */
    default List<String> causes() {
        return List.of(PathRecord.CLAIM);
    }
}
