/** The operator FileSink. */
@NullMarked
package dev.splc.stdlib.adapter.filesink;

import org.jspecify.annotations.NullMarked;
