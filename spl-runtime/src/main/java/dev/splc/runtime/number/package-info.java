/**
 * The number types that Java lacks: decimals, 128-bit integers and floats, and complex numbers. Floating-point results
 * are rounded once, half to even, and have IEEE 754's infinities, NaN, signed zeros and subnormals.
 */
@NullMarked
package dev.splc.runtime.number;

import org.jspecify.annotations.NullMarked;
