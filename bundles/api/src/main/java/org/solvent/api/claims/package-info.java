/** Reading files of claims, with an account of every row. */
@Export
@Version("1.0.0")
@NullMarked
package org.solvent.api.claims;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
