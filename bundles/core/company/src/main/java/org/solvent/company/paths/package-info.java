/** Draws a company's paths for the simulator. */
@NullMarked
package org.solvent.company.paths;

import org.jspecify.annotations.NullMarked;
