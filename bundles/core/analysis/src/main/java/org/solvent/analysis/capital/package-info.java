/** Capital under estimation error: ruin averaged over the books that the data allow. */
@NullMarked
package org.solvent.analysis.capital;

import org.jspecify.annotations.NullMarked;
