/** Shared variables while an application runs: one lock for all of them, and their link to a state keeper. */
@NullMarked
package dev.splc.runtime.shared;

import org.jspecify.annotations.NullMarked;
