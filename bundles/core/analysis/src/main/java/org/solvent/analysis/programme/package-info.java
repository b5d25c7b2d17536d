/** Weighs reinsurance programmes: expected profit against capital. */
@NullMarked
package org.solvent.analysis.programme;

import org.jspecify.annotations.NullMarked;
