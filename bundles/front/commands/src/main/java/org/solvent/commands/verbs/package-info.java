/** The commands themselves. */
@NullMarked
package org.solvent.commands.verbs;

import org.jspecify.annotations.NullMarked;
