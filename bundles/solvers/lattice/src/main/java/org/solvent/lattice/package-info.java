/** Any claim law, solved on a lattice. */
@NullMarked
package org.solvent.lattice;

import org.jspecify.annotations.NullMarked;
