/** Generates the Java that ties a window clause to the run-time windows, for any operator that has one. */
@NullMarked
package dev.splc.stdlib.window;

import org.jspecify.annotations.NullMarked;
