/** The built-in commands: ordinary components on the command whiteboard. */
@NullMarked
package org.solvent.commands.builtin;

import org.jspecify.annotations.NullMarked;
