/** Types and expressions: from syntax to checked, folded {@link dev.splc.frontend.ir.Expr} trees. */
@NullMarked
package dev.splc.frontend.check.expression;

import org.jspecify.annotations.NullMarked;
