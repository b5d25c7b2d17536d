/** A year's loss, gross and net of a reinsurance programme. */
@NullMarked
package org.solvent.aggregate;

import org.jspecify.annotations.NullMarked;
