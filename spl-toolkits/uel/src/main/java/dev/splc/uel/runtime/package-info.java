/** Values and operations for the generated code. */
@NullMarked
package dev.splc.uel.runtime;

import org.jspecify.annotations.NullMarked;
