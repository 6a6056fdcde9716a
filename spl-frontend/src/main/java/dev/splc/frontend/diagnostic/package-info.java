/** Errors and warnings as plain data, and their rendering. */
@NullMarked
package dev.splc.frontend.diagnostic;

import org.jspecify.annotations.NullMarked;
