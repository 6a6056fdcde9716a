/** Consistent regions and restartable operators: what the program asks for, and which operators that takes in. */
@NullMarked
package dev.splc.frontend.recovery;

import org.jspecify.annotations.NullMarked;
