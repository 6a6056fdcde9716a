/** The SPL operators that run VAIL programs, at compile time. */
@NullMarked
package dev.splc.vail.operator;

import org.jspecify.annotations.NullMarked;
