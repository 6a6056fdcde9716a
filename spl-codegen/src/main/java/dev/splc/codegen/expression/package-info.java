/** Java for expressions, statements, SPL functions and logic clauses. {@code ProgramEmitter} is the way in. */
@NullMarked
package dev.splc.codegen.expression;

import org.jspecify.annotations.NullMarked;
