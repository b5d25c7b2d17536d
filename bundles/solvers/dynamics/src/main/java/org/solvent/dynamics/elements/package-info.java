/** Interest, volatility and a barrier with any claims, by finite elements. */
@NullMarked
package org.solvent.dynamics.elements;

import org.jspecify.annotations.NullMarked;
