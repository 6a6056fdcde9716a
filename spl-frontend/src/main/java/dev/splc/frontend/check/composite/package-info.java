/** Expands composites into a flat list of primitive invocations, binding their parameters and streams. */
@NullMarked
package dev.splc.frontend.check.composite;

import org.jspecify.annotations.NullMarked;
