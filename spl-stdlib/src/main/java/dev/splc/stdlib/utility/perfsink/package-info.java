/** The PerfSink operator. */
@NullMarked
package dev.splc.stdlib.utility.perfsink;

import org.jspecify.annotations.NullMarked;
