/** The JSON toolkit's registration, operators and format. They run in the compiler. */
@NullMarked
package dev.splc.json;

import org.jspecify.annotations.NullMarked;
