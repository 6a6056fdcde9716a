/** Finds the toolkits of an application, chooses among their versions, and loads them. */
@NullMarked
package dev.splc.codegen.toolkit;

import org.jspecify.annotations.NullMarked;
