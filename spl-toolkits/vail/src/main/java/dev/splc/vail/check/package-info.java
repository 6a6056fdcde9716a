/** Resolves the names of a VAIL program and finds its mistakes. */
@NullMarked
package dev.splc.vail.check;

import org.jspecify.annotations.NullMarked;
