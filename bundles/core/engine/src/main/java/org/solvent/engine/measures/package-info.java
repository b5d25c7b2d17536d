/** The built-in kinds of question. They use nothing that another bundle's measure could not. */
@NullMarked
package org.solvent.engine.measures;

import org.jspecify.annotations.NullMarked;
