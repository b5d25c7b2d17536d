/** What the launcher and the built-in bundles share to administer an installation. Any release may change it. */
@Export
@Version("0.1.0")
@NullMarked
package org.solvent.admin;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
