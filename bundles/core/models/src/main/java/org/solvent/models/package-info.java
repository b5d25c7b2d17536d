/** The built-in model kinds: how each is read from a model file, and how it is described. */
@NullMarked
package org.solvent.models;

import org.jspecify.annotations.NullMarked;
