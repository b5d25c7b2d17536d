/** The Gogo shell. */
@NullMarked
package org.solvent.shell;

import org.jspecify.annotations.NullMarked;
