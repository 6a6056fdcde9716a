/** Lets a JUnit 5 test feed a composite, advance its clock and read its output. Start from {@link dev.splc.testing.junit.SplExtension}. */
@NullMarked
package dev.splc.testing.junit;

import org.jspecify.annotations.NullMarked;
