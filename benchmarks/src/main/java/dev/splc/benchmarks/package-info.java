/** The command that compares splc with its targets and its peers. Nothing in this module is public API. */
@NullMarked
package dev.splc.benchmarks;

import org.jspecify.annotations.NullMarked;
