/** Run-time writers that turn tuples into records, and the path of those bytes to a stream. */
@NullMarked
package dev.splc.stdlib.format.write;

import org.jspecify.annotations.NullMarked;
