/** The functions of spl.math. A generic function has unannotated overloads on primitives, which javac picks so that nothing is boxed. */
@NullMarked
package dev.splc.stdlib.function.math;

import org.jspecify.annotations.NullMarked;
