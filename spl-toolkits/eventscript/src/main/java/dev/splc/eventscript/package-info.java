/** EventScript: regular expressions over events, with actions, compiled to Java. */
@NullMarked
package dev.splc.eventscript;

import org.jspecify.annotations.NullMarked;
