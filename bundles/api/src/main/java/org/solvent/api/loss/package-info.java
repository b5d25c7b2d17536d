/** One year's loss, gross and net of reinsurance, and the prices of layers. */
@Export
@Version("1.0.0")
@NullMarked
package org.solvent.api.loss;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
