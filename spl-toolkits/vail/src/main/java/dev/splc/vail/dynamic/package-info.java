/** Compiles rules and procedures at run time. A jar has it only if its program creates them. */
@NullMarked
package dev.splc.vail.dynamic;

import org.jspecify.annotations.NullMarked;
