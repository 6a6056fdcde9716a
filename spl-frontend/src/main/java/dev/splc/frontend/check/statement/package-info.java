/** Statements and functions: scopes, control flow, and what may be changed. */
@NullMarked
package dev.splc.frontend.check.statement;

import org.jspecify.annotations.NullMarked;
