/** Results as tables, JSON and CSV. */
@NullMarked
package org.solvent.commands.output;

import org.jspecify.annotations.NullMarked;
