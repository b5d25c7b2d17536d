/** Kinds of question: ruin, capital, a year's loss, and any that a bundle adds. */
@Export
@Version("1.0.0")
@NullMarked
package org.solvent.api.measure;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
