/** The deploy folder and the configuration files. */
@NullMarked
package org.solvent.deployment;

import org.jspecify.annotations.NullMarked;
