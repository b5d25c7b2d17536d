/** Models of an insurer's business, and the services that build them from model files. */
@Export
@Version("1.0.0")
@NullMarked
package org.solvent.api.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
