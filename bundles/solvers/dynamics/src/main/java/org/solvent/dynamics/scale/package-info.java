/** Volatility and a barrier with phase-type claims, by scale functions. */
@NullMarked
package org.solvent.dynamics.scale;

import org.jspecify.annotations.NullMarked;
