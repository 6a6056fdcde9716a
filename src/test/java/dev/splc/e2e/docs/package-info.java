/** Generates the reference pages of the manual, and holds them current. */
@NullMarked
package dev.splc.e2e.docs;

import org.jspecify.annotations.NullMarked;
