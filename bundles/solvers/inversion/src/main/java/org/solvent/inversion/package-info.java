/** Poisson claims of any law and any frequency, by Laplace inversion. */
@NullMarked
package org.solvent.inversion;

import org.jspecify.annotations.NullMarked;
