/** One class for each table of figures. */
@NullMarked
package dev.splc.benchmarks.measure;

import org.jspecify.annotations.NullMarked;
