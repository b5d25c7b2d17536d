/** Administration of a running installation. */
@Export
@Version("1.0.0")
@NullMarked
package org.solvent.api.admin;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
