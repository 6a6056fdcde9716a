/** Tests of the tools that users test with, and of the package. */
@NullMarked
package dev.splc.e2e.testing;

import org.jspecify.annotations.NullMarked;
