/** The commands as a service. Exported for the shell and the web server alone: any release may change it. */
@Export
@Version("0.1.0")
@NullMarked
package org.solvent.commands;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
