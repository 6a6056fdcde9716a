/**
 * VAIL's built-in procedures: one annotated static method each, in a class for each topic, since a jar carries only
 * the classes that its program calls. {@link dev.splc.vail.builtin.BuiltIns} is the compiler's catalogue of them.
 * The topics are the classes named {@code *Procedures} and {@code *Methods}; the other classes serve them or the catalogue.
 */
@NullMarked
package dev.splc.vail.builtin;

import org.jspecify.annotations.NullMarked;
