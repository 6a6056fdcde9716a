/** Reads the files of an application or a toolkit: SPL, mixed-mode SPL and XML. */
@NullMarked
package dev.splc.codegen.source;

import org.jspecify.annotations.NullMarked;
