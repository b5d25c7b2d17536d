/** The registry of commands, and what runs one. It knows no command by name. */
@NullMarked
package org.solvent.commands.runtime;

import org.jspecify.annotations.NullMarked;
