/** Generates a reader and a writer for each SPL type. */
@NullMarked
package dev.splc.json.generate;

import org.jspecify.annotations.NullMarked;
