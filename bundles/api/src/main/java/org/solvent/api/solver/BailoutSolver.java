package org.solvent.api.solver;

import org.osgi.annotation.versioning.ConsumerType;

/** A solver that also counts and prices a parent's bailouts. Register it as a {@link Solver}. */
@ConsumerType
public interface BailoutSolver extends Solver {
    /**
     * One figure within a horizon, counted as if the parent could always pay.
     *
     * @param quantity {@code probability} of at least one, expected {@code number}, or expected discounted {@code cost}
     * @param value zero or more; infinite where bailouts never end
     * @param error absolute, estimated from above
     */
    record Figure(double horizon, String quantity, double value, double error) {}

    /**
     * Answers for a bailout model that it did not decline.
     *
     * @return the three figures at each horizon
     */
    Answer<Figure> bailouts(Question question, Control control);
}
