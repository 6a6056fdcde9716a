/** The syntax tree of both dialects: immutable, with no names resolved. */
@NullMarked
package dev.splc.frontend.ast;

import org.jspecify.annotations.NullMarked;
