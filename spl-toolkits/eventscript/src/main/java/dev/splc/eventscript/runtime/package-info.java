/** What compiled scripts need while they run. Only generated code calls it. */
@NullMarked
package dev.splc.eventscript.runtime;

import org.jspecify.annotations.NullMarked;
