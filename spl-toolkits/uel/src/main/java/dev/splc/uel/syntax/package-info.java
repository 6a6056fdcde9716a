/** UEL as it is written, and its diagnostics. */
@NullMarked
package dev.splc.uel.syntax;

import org.jspecify.annotations.NullMarked;
