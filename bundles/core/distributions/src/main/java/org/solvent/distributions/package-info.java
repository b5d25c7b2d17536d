/** The phase-type service, the other laws, and the families that build them from model files. */
@NullMarked
package org.solvent.distributions;

import org.jspecify.annotations.NullMarked;
