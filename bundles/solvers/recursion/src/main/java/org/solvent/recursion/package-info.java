/** Ruin claim by claim. */
@NullMarked
package org.solvent.recursion;

import org.jspecify.annotations.NullMarked;
