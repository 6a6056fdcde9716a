/** Builds programs, runs and times processes, compares their outputs and lays out the figures. */
@NullMarked
package dev.splc.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
