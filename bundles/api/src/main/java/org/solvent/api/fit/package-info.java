/** Fitting laws to observed claims. */
@Export
@Version("1.0.0")
@NullMarked
package org.solvent.api.fit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
