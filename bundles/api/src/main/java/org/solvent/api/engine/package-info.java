/** The engine, which puts questions to the solvers that are registered at the time. */
@Export
@Version("1.1.0")
@NullMarked
package org.solvent.api.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
