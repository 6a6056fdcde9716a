/** Java for recovery: each operator's role, the program's identity, and an {@code onProcess} that can be resumed. */
@NullMarked
package dev.splc.codegen.recovery;

import org.jspecify.annotations.NullMarked;
