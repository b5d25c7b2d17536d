package org.solvent.simulation;

import java.util.random.RandomGenerator;
import org.solvent.api.solver.Control;

/** One way of drawing a model's paths. */
interface Walk {
    /** Draws one path each time it is called. For one thread. */
    interface Walker {
        /** Takes a tally for each of the question's events, ready for a new path. */
        void drawPath(Tally[] tallies);
    }

    Walker walker(RandomGenerator random, Control control);

    /** The most that cutting endless paths short can take from a probability at the infinite horizon. */
    default double cutOff() {
        return 0;
    }

    /** About how many claims a path has. */
    double claimsPerPath();
}
