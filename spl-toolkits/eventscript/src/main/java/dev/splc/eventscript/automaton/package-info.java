/** Turns a checked regular expression into a network and a DFA, and finds its ambiguities and action cycles. */
@NullMarked
package dev.splc.eventscript.automaton;

import org.jspecify.annotations.NullMarked;
