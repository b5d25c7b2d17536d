/** What every part of the API shares. */
@Export
@Version("1.0.0")
@NullMarked
package org.solvent.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
