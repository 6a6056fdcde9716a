/** A job jar's main program: it builds Flink's graph, submits it, and follows the run. */
@NullMarked
package dev.splc.flink.client;

import org.jspecify.annotations.NullMarked;
