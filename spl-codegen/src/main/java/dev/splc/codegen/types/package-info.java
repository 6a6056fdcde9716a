/** The Java representation of SPL types, and the Java for operations on their values. {@code JavaTypes} is the way in. */
@NullMarked
package dev.splc.codegen.types;

import org.jspecify.annotations.NullMarked;
