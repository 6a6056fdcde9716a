/** The compiler's side of the Flink host. It runs without Flink on the class path. */
@NullMarked
package dev.splc.flink;

import org.jspecify.annotations.NullMarked;
