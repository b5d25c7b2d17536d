/** Expected discounted dividends under a barrier, and the barrier that gives most. */
@Export
@Version("1.0.0")
@NullMarked
package org.solvent.api.dividends;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
