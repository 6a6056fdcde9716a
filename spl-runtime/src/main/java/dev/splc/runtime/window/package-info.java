/** Windows: when tuples enter, leave and fire. What a window keeps of its tuples is up to the operator. */
@NullMarked
package dev.splc.runtime.window;

import org.jspecify.annotations.NullMarked;
