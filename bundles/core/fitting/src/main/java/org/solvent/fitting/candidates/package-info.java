/** The laws that the claims leave possible, weighed by their fit to the tail. Exported for the built-in bundles alone: any release may change it. */
@Export
@Version("0.1.0")
@NullMarked
package org.solvent.fitting.candidates;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
