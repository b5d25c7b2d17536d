/** The measure of dividends, and the choice of a barrier. */
@NullMarked
package org.solvent.analysis.dividends;

import org.jspecify.annotations.NullMarked;
