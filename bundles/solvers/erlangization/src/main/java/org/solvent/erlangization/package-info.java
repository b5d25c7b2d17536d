/** The Erlangization solver. */
@NullMarked
package org.solvent.erlangization;

import org.jspecify.annotations.NullMarked;
