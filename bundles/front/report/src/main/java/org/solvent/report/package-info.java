/** The HTML report. Exported for the commands alone: any release may change it. */
@Export
@Version("0.1.0")
@NullMarked
package org.solvent.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
