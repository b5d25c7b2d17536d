/** The transform solver. */
@NullMarked
package org.solvent.fluid.solver;

import org.jspecify.annotations.NullMarked;
