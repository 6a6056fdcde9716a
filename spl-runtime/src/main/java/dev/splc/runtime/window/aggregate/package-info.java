/** The incremental state of the Aggregate operator, which generated code specialises. */
@NullMarked
package dev.splc.runtime.window.aggregate;

import org.jspecify.annotations.NullMarked;
