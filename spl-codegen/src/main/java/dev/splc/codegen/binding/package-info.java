/** Binds users' Java to SPL: reads its declarations, checks them, and decides which of it an application carries. */
@NullMarked
package dev.splc.codegen.binding;

import org.jspecify.annotations.NullMarked;
