/** The functions of {@code spl.string}. Indices count bytes in an rstring and code points in a ustring. */
@NullMarked
package dev.splc.stdlib.function.string;

import org.jspecify.annotations.NullMarked;
