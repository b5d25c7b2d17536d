/** Fitters of laws to observed claims. */
@NullMarked
package org.solvent.fitting;

import org.jspecify.annotations.NullMarked;
