/** The commands that take claims to laws and to a capital: {@code fit} and {@code assess}. */
@NullMarked
package org.solvent.commands.assess;

import org.jspecify.annotations.NullMarked;
