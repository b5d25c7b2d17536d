/** The tests that every solver must pass. */
@NullMarked
package org.solvent.contract;

import org.jspecify.annotations.NullMarked;
