/** Compiles and runs SPL in the test's own JVM. Start from {@link dev.splc.e2e.harness.Spl}. */
@NullMarked
package dev.splc.e2e.harness;

import org.jspecify.annotations.NullMarked;
