/** A script as it was written. */
@NullMarked
package dev.splc.eventscript.ast;

import org.jspecify.annotations.NullMarked;
