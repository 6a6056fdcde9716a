/** Parses a script. ANTLR stays inside this package. */
@NullMarked
package dev.splc.eventscript.parse;

import org.jspecify.annotations.NullMarked;
