/** Boots Felix with Solvent's features: from the command line, or inside a Java program. */
@NullMarked
package org.solvent.launcher;

import org.jspecify.annotations.NullMarked;
