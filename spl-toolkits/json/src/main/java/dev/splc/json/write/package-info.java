/** Writes SPL values as JSON, at run time. */
@NullMarked
package dev.splc.json.write;

import org.jspecify.annotations.NullMarked;
