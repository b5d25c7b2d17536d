/** The engine: it picks a solver, guards its run and checks its answer. */
@NullMarked
package org.solvent.engine;

import org.jspecify.annotations.NullMarked;
