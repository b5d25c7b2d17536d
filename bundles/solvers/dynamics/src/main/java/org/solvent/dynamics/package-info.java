/** What the solvers for interest, volatility and dividends share. */
@NullMarked
package org.solvent.dynamics;

import org.jspecify.annotations.NullMarked;
