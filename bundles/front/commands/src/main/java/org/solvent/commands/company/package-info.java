/** What the commands and reports show of a company and its reinsurance. */
@NullMarked
package org.solvent.commands.company;

import org.jspecify.annotations.NullMarked;
