/** The functions of {@code spl.collection}. An overload without an annotation is the same function on a primitive carrier, which javac picks so that generated code does not box. */
@NullMarked
package dev.splc.stdlib.function.collection;

import org.jspecify.annotations.NullMarked;
