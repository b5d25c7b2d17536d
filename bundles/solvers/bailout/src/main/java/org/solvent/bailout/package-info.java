/** Dependent claims and bailouts: the fixed point of Avram, Badescu, Pistorius and Rabehasaina. */
@NullMarked
package org.solvent.bailout;

import org.jspecify.annotations.NullMarked;
