/** Benchmarks. They call the solvers directly, outside OSGi. */
@NullMarked
package org.solvent.benchmarks;

import org.jspecify.annotations.NullMarked;
