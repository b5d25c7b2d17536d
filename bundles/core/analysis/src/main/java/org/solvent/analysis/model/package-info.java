/** Sweeps and searches over a model. */
@NullMarked
package org.solvent.analysis.model;

import org.jspecify.annotations.NullMarked;
