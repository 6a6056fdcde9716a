/** Follows all feasible paths through a regular expression: at compile time to build the DFA, or at run time without one. */
@NullMarked
package dev.splc.eventscript.paths;

import org.jspecify.annotations.NullMarked;
