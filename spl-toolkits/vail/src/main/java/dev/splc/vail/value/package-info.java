/**
 * VAIL's values and operators. A value is null or a Long, Double, String, Boolean, BigDecimal, Instant, an
 * insertion-ordered Map with String keys, a List, a Pattern, or one of this package's own types.
 */
@NullMarked
package dev.splc.vail.value;

import org.jspecify.annotations.NullMarked;
