/** Processing elements and their operators: what generated code extends and calls, independent of any host. */
@NullMarked
package dev.splc.runtime.pe;

import org.jspecify.annotations.NullMarked;
