/** Shows how the result of a test differs from what was expected. */
@NullMarked
package dev.splc.runtime.diff;

import org.jspecify.annotations.NullMarked;
