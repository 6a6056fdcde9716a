/** The Maven goals, each a thin caller of the compiler or the test runner. */
@NullMarked
package dev.splc.maven;

import org.jspecify.annotations.NullMarked;
