/** Models in Markov fluid form, and their transforms. Exported for the built-in bundles alone: any release may change them. */
@Export
@Version("0.1.0")
@NullMarked
package org.solvent.fluid;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
