/** The errors and warnings of EventScript. */
@NullMarked
package dev.splc.eventscript.diagnostic;

import org.jspecify.annotations.NullMarked;
