/** The state of the Sort operator, which generated code specialises. */
@NullMarked
package dev.splc.runtime.window.sort;

import org.jspecify.annotations.NullMarked;
