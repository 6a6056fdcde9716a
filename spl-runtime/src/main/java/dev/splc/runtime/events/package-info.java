/** The JSON Lines that a guest program reads and prints when it runs alone. */
@NullMarked
package dev.splc.runtime.events;

import org.jspecify.annotations.NullMarked;
