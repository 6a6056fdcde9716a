/** Writes the Java of a pipeline into the class of its operator. */
@NullMarked
package dev.splc.eventscript.generate;

import org.jspecify.annotations.NullMarked;
