/** Resolves the names of a script, infers the types of its variables and checks its values. */
@NullMarked
package dev.splc.eventscript.check;

import org.jspecify.annotations.NullMarked;
