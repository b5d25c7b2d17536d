/** Turns delimited text and workbooks into typed cells. */
@NullMarked
package org.solvent.io.table;

import org.jspecify.annotations.NullMarked;
