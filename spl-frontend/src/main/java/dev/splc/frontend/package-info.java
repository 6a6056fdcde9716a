/** From source files to a checked program. {@link dev.splc.frontend.Frontend} is the way in. */
@NullMarked
package dev.splc.frontend;

import org.jspecify.annotations.NullMarked;
