/**
 * Commands. A {@link org.solvent.api.command.Command} declares its options as data and gives its results as rows, so
 * it runs unchanged on the command line, in the shell and under any other front end.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.solvent.api.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
