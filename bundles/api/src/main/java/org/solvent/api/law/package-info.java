/** Probability laws of claim sizes and of waiting times. */
@Export
@Version("1.0.0")
@NullMarked
package org.solvent.api.law;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
