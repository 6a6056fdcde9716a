/** The built-in functions. */
@NullMarked
package dev.splc.uel.runtime.function;

import org.jspecify.annotations.NullMarked;
