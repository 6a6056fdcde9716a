/** The canonical text of values, written to and read from bytes. */
@NullMarked
package dev.splc.runtime.text;

import org.jspecify.annotations.NullMarked;
