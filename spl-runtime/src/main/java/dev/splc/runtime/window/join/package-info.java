/** The state of the Join operator, which generated code specialises. */
@NullMarked
package dev.splc.runtime.window.join;

import org.jspecify.annotations.NullMarked;
