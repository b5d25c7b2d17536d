/** The company model: lines and a reinsurance programme. */
@NullMarked
package org.solvent.company;

import org.jspecify.annotations.NullMarked;
