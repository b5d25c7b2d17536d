/** What Solvent decides on top of the engine's answers: typed requests in, typed results out. */
@Export
@Version("1.0.0")
@NullMarked
package org.solvent.api.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
