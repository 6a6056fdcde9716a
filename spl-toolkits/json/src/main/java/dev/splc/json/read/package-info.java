/** Reads JSON from bytes straight into SPL values, at run time. */
@NullMarked
package dev.splc.json.read;

import org.jspecify.annotations.NullMarked;
