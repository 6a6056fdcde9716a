/** The values of events as JSON, for scripts that run alone. */
@NullMarked
package dev.splc.eventscript.json;

import org.jspecify.annotations.NullMarked;
