/** From claims to fitted laws and an assessment. */
@NullMarked
package org.solvent.analysis.claims;

import org.jspecify.annotations.NullMarked;
