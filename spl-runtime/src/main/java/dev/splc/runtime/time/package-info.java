/** SPL's timestamp, its ISO 8601 text, and the offset between UTC and TAI. */
@NullMarked
package dev.splc.runtime.time;

import org.jspecify.annotations.NullMarked;
