/** Generates the classes of an application: one for each processing element, with its operators nested in it. */
@NullMarked
package dev.splc.codegen.pe;

import org.jspecify.annotations.NullMarked;
