/** How a kind of model is simulated. */
@Export
@Version("1.0.0")
@NullMarked
package org.solvent.api.paths;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
