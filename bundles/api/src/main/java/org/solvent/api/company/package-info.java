/** A whole company: its lines, its reinsurance programme, and what else moves its capital. Time is in years. */
@Export
@Version("1.0.0")
@NullMarked
package org.solvent.api.company;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
