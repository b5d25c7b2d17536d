/** The commands over HTTP on loopback, and the page that calls them. */
@NullMarked
package org.solvent.web;

import org.jspecify.annotations.NullMarked;
