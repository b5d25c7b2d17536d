/** Reads and describes {@code model: company}. */
@NullMarked
package org.solvent.company.model;

import org.jspecify.annotations.NullMarked;
