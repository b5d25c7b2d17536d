/** Insurer and reinsurer together, and several risks in discrete time. */
@NullMarked
package org.solvent.bivariate;

import org.jspecify.annotations.NullMarked;
