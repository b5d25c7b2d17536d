/** The simulation solver. */
@NullMarked
package org.solvent.simulation;

import org.jspecify.annotations.NullMarked;
