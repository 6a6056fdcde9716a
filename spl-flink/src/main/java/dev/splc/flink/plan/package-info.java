/** What the compiler and the client decide about a job, as plain data. */
@NullMarked
package dev.splc.flink.plan;

import org.jspecify.annotations.NullMarked;
