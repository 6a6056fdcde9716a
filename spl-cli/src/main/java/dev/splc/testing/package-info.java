/** Finds and runs tests, case folders and {@code @test} composites alike, for {@code splc test} and the Maven plugin. */
@NullMarked
package dev.splc.testing;

import org.jspecify.annotations.NullMarked;
