/** The scripts of one operator, each with its automaton and functions, and the way of events between them. */
@NullMarked
package dev.splc.eventscript.pipeline;

import org.jspecify.annotations.NullMarked;
