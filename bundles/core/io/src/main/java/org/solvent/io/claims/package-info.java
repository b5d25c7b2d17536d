/** Reads claims files. Exported for the built-in bundles alone: any release may change it. */
@Export
@Version("0.1.0")
@NullMarked
package org.solvent.io.claims;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
