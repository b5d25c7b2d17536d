/** Ways to turn a model into one that more solvers take. */
@Export
@Version("1.0.0")
@NullMarked
package org.solvent.api.rewrite;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
