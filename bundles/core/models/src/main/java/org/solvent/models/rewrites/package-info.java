/** The built-in rewrites: a change of clock, and phase-type stand-ins for the claims. */
@NullMarked
package org.solvent.models.rewrites;

import org.jspecify.annotations.NullMarked;
