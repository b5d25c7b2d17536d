/** The actuarial decisions behind the commands, as typed services. */
@NullMarked
package org.solvent.analysis;

import org.jspecify.annotations.NullMarked;
