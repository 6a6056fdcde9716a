/** Small pieces for writing Java source on top of JavaPoet: expressions, lines, names, and classes that fill up. */
@NullMarked
package dev.splc.codegen.syntax;

import org.jspecify.annotations.NullMarked;
