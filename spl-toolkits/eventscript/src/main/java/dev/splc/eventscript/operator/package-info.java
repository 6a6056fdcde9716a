/** The two ways in which scripts meet the outside: the ports of an SPL operator, and JSON Lines. */
@NullMarked
package dev.splc.eventscript.operator;

import org.jspecify.annotations.NullMarked;
