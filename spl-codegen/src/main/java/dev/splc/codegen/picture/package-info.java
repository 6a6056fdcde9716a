/** Pictures of stream graphs: a {@link dev.splc.codegen.picture.Diagram}, its layout, and its SVG, DOT and JSON forms. */
@NullMarked
package dev.splc.codegen.picture;

import org.jspecify.annotations.NullMarked;
