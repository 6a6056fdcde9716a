/** Seeded input: the same sizes always give the same files. */
@NullMarked
package dev.splc.benchmarks.data;

import org.jspecify.annotations.NullMarked;
