/** Writes the Java of a checked VAIL program. */
@NullMarked
package dev.splc.vail.generate;

import org.jspecify.annotations.NullMarked;
