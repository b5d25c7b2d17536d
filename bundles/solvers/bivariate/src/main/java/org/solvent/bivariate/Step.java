package org.solvent.bivariate;

import org.solvent.api.solver.Control;

/** Adds one period's losses to the survivors' cumulated losses. What leaves the box is ruined. */
interface Step {
    Box apply(Box before, int[] sizes, Control control);

    /** The mass that {@link #apply} would leave in the box. */
    default double survivors(Box before, int[] sizes, Control control) {
        return apply(before, sizes, control).total();
    }
}
