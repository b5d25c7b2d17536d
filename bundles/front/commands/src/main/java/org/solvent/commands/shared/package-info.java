/** Options and charts that several built-in commands share. */
@NullMarked
package org.solvent.commands.shared;

import org.jspecify.annotations.NullMarked;
