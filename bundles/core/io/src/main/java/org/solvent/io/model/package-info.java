/** Reads model files. */
@NullMarked
package org.solvent.io.model;

import org.jspecify.annotations.NullMarked;
