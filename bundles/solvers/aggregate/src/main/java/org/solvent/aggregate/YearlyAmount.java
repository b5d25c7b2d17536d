package org.solvent.aggregate;

import org.solvent.numerics.Bounded;

/** The law of one amount of a year, zero or more, however it was found. An infinite figure has no error. */
interface YearlyAmount {
    Bounded mean();

    Bounded deviation();

    /** The least amount whose distribution function reaches a level in (0, 1). */
    Bounded valueAtRisk(double level);

    /** The mean of the value at risk above a level. */
    Bounded tailValueAtRisk(double level);

    /** The chance of more than an amount; or, if inclusive, of at least that. */
    Bounded exceedance(double amount, boolean inclusive);

    /** The law of what a ramp pays of this amount. */
    YearlyAmount through(Ramp ramp);
}
