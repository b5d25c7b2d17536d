package org.solvent.distributions;

/** A {@link CompoundLaw} in tables, over a stretch of amounts. Immutable. */
interface CompoundWindow {
    /** The transforms are this many windows long, so that undoing their damping costs few digits. */
    int PADDING = 4;
    /** What wraps around is damped by exp(-this). */
    double DAMPING = 26;
    /** The relative rounding error of a short computation, from above. */
    double NOISE = 1e-15;

    double survival(double x);

    /** How far the survival function may be from the truth. */
    double error(double x);

    double density(double x);

    double limitedMean(double x);
}
